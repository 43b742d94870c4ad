import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IntegerSet, NONE } from '../src/integer-set';

test.each([1, 32, 33, 1024, 40_000])('a set of numbers below %i agrees with a plain one', (limit) => {
  const value = fc.integer({ min: 0, max: limit - 1 });
  fc.assert(
    fc.property(fc.array(value), fc.array(value), (toggled, asked) => {
      const set = new IntegerSet(limit);
      const plain = new Set();
      for (const item of [...toggled, ...toggled.slice(0, 3)]) {
        if (plain.delete(item)) set.delete(item);
        else {
          plain.add(item);
          set.add(item);
        }
      }
      for (const item of [...asked, ...toggled, limit]) {
        expect(set.has(item)).toBe(plain.has(item));
        expect(set.before(item)).toBe(Math.max(NONE, ...[...plain].filter((member) => member < item)));
      }
    }),
  );
});
