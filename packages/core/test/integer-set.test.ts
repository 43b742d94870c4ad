import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IntegerSet, NONE } from '../src/integer-set';

test.each([1, 32, 33, 1024, 40_000])('a set of numbers below %i agrees with a plain one', (limit) => {
  const value = fc.integer({ min: 0, max: limit - 1 });
  fc.assert(
    fc.property(fc.nat(Math.min(limit, 1100)), fc.array(value), fc.array(value), (filled, toggled, asked) => {
      const set = new IntegerSet(limit);
      set.addBelow(filled);
      const plain = new Set(Array(filled).keys());
      for (const item of [...toggled, ...toggled.slice(0, 3)]) {
        if (plain.delete(item)) set.delete(item);
        else {
          plain.add(item);
          set.add(item);
        }
      }
      const members = [...plain].sort((a, b) => a - b);
      for (const item of [...asked, ...toggled, limit]) {
        expect(set.has(item)).toBe(plain.has(item));
        expect(set.before(item)).toBe(members.findLast((member) => member < item) ?? NONE);
        expect(set.from(item)).toBe(members.find((member) => member >= item) ?? NONE);
      }
    }),
  );
});
