// Lemma 2.4, Corollary 2.4 and Corollary 2.5: couples who are each other's last choice.
import type { Market, Matching, MatchingInput, Pair } from '@stablemate/core';
import {
  both,
  couples,
  doesNotApply,
  fails,
  failureIfUnstable,
  holds,
  type LemmaCheck,
  namedPair,
} from './check';
import { type Marriage, onMarriages } from './marriage';

/**
 * Lemma 2.4: no stable marriage has two couples who are each other's last choice. The witnesses are all such
 * couples. The paper's markets; linear in the list entries.
 */
export function checkLemma2_4(market: Market, matching: MatchingInput): LemmaCheck {
  return checkLastChoices('Lemma 2.4', market, matching);
}

/** Corollary 2.4: a stable marriage has at most one such couple. It restates `checkLemma2_4`, at the same cost. */
export function checkCorollary2_4(market: Market, matching: MatchingInput): LemmaCheck {
  return checkLastChoices('Corollary 2.4', market, matching);
}

function checkLastChoices(
  id: 'Lemma 2.4' | 'Corollary 2.4',
  market: Market,
  matching: MatchingInput,
): LemmaCheck {
  return onMarriages(id, market, [matching], (marriage, [resolved]) => {
    const found = mutualLast(market, marriage, resolved);
    if (found.length > 1) {
      return fails(
        id,
        `The marriage is not stable: these couples are each other's last choice: ${couples(found)}`,
        found,
      );
    }
    if (found.length === 0) return holds(id, "No couple are each other's last choice");
    return holds(id, `Only ${both(found[0])} are a couple who are each other's last choice`, found);
  });
}

/**
 * Corollary 2.5: a couple of one stable marriage who are each other's last choice are in all stable marriages.
 * `matching` and `others` are all claimed to be stable; it fails if one has such a couple and another does not,
 * or if they agree and `matching` is not stable. The paper's markets; linear in the entries for each marriage.
 */
export function checkCorollary2_5(
  market: Market,
  matching: MatchingInput,
  others: readonly MatchingInput[] = [],
): LemmaCheck {
  const id = 'Corollary 2.5';
  return onMarriages(id, market, [matching, ...others], (marriage, matchings) => {
    const found = matchings.flatMap((each) => mutualLast(market, marriage, each));
    if (found.length === 0) return doesNotApply(id, "No couple are each other's last choice");

    const isInAll = ({ left, right }: Pair): boolean =>
      matchings.every((each) => each.partnersOf('left', left)[0] === right);
    const parted = found.find((couple) => !isInAll(couple));
    if (parted) {
      const finding = `${both(parted)} are each other's last choice, and a couple in one marriage but not in another`;
      return fails(id, `${finding}, so not both are stable`, [parted]);
    }
    const subject = `${both(found[0])} are each other's last choice, but their marriage`;
    return (
      failureIfUnstable(id, market, matchings[0], subject) ??
      holds(id, `${both(found[0])} are together in every stable marriage`, [found[0]])
    );
  });
}

function mutualLast(market: Market, ranks: Marriage, { indices }: Matching): Pair[] {
  const found: Pair[] = [];
  for (const [pair, boy] of indices.left.entries()) {
    const girl = indices.right[pair];
    const isLast = ranks.hisRank(boy, girl) === ranks.size && ranks.herRank(girl, boy) === ranks.size;
    if (isLast) found.push(namedPair(market, boy, girl));
  }
  return found;
}
