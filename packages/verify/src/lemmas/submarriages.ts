import type { Market, MatchingInput } from '@stablemate/core';
import { both, doesNotApply, fails, holds, type LemmaCheck, namedPair } from './check';
import { type Marriage, onMarriages } from './marriage';

const ID = 'Lemma 2.5';

/**
 * Lemma 2.5: a stable marriage less any one couple is stable in the reduced market, and three such stable
 * submarriages make the whole stable. Fails with a couple, and a pair that blocks once they have left; otherwise
 * the witnesses are all the couples. The paper's markets; linear in the list entries for all submarriages together.
 */
export function checkLemma2_5(market: Market, matching: MatchingInput): LemmaCheck {
  return onMarriages(ID, market, [matching], (marriage) => {
    const { size, wife } = marriage;
    if (size < 3) return doesNotApply(ID, 'It needs three couples or more');

    // A blocking pair touches two couples and survives the removal of any third, so one pair is enough.
    const blocking = firstBlockingPair(marriage);
    if (!blocking) {
      const all = Array.from(wife, (girl, boy) => namedPair(market, boy, girl));
      return holds(
        ID,
        `Whichever of the ${size} couples leaves, the rest are stable, and so the whole marriage is`,
        all,
      );
    }
    const [boy, girl] = blocking;
    const bystander = wife.findIndex((partner, other) => other !== boy && partner !== girl);
    const removed = namedPair(market, bystander, wife[bystander]);
    const pair = namedPair(market, boy, girl);
    return fails(ID, `The marriage is not stable: without ${both(removed)}, ${both(pair)} block the rest`, [
      removed,
      pair,
    ]);
  });
}

function firstBlockingPair(marriage: Marriage): [boy: number, girl: number] | undefined {
  for (let boy = 0; boy < marriage.size; boy++) {
    for (let girl = 0; girl < marriage.size; girl++) if (marriage.blocks(boy, girl)) return [boy, girl];
  }
  return undefined;
}
