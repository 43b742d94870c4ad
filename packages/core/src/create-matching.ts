import { StablemateError, show } from './errors';
import { type Market, type Pair, requireMarket, type Side } from './market';
import { type Matching, matchingFromIndices } from './matching';
import { unknownName } from './roster';

/** A pair by name, as `{ left, right }` or `[left, right]`. */
export type PairInput = Pair | readonly [left: string, right: string];

/** A matching, of this market or an earlier one, or just its pairs. Agents are recognised by name. */
export type MatchingInput = Matching | Iterable<PairInput>;

/** Pairs by name, split by whether a market has their agents. */
export interface ResolvedPairs {
  /** The pairs whose agents are both in the market, each once. */
  readonly matching: Matching;
  /** The other pairs. */
  readonly unknown: readonly Pair[];
}

/**
 * The matching of `market` with the given pairs. A repeated pair counts once. It need not be valid or stable:
 * `verify` judges that. Linear time, and free for a matching of this same market.
 *
 * @throws StablemateError for a name that the market does not have.
 */
export function createMatching(market: Market, pairs: MatchingInput): Matching {
  const { matching, unknown } = resolvePairs(market, pairs);
  if (unknown.length === 0) return matching;
  const [pair] = unknown;
  const side: Side = market.left.indexOf(pair.left) < 0 ? 'left' : 'right';
  throw unknownName(`The pair ${show(pair.left)}, ${show(pair.right)}`, side, pair[side]);
}

/** As `createMatching`, at the same cost, but sets aside the pairs with an unknown name. */
export function resolvePairs(market: Market, input: MatchingInput): ResolvedPairs {
  requireMarket(market);
  if (isMatching(input) && input.market === market) return { matching: input, unknown: [] };

  const left: number[] = [];
  const right: number[] = [];
  const unknown: Pair[] = [];
  const seen = new Set<number>();
  for (const item of pairsOf(input)) {
    const pair = asPair(item);
    const agent = market.left.indexOf(pair.left);
    const partner = market.right.indexOf(pair.right);
    const key = agent * market.right.size + partner;
    if (agent < 0 || partner < 0) unknown.push(pair);
    else if (!seen.has(key)) {
      seen.add(key);
      left.push(agent);
      right.push(partner);
    }
  }
  return { matching: matchingFromIndices(market, left, right), unknown };
}

function isMatching(input: MatchingInput): input is Matching {
  return typeof input === 'object' && input !== null && 'pairs' in input;
}

function pairsOf(input: MatchingInput): Iterable<PairInput> {
  if (isMatching(input)) return input.pairs;
  if (typeof input === 'object' && input !== null && Symbol.iterator in input) return input;
  throw new StablemateError(
    'invalid-matching',
    `The matching is ${show(input)}. Give the field "matching" of a solver's result, or an array of [left, right] names.`,
  );
}

function asPair(item: PairInput): Pair {
  const [left, right] = Array.isArray(item) ? item : [(item as Pair)?.left, (item as Pair)?.right];
  if (typeof left === 'string' && typeof right === 'string') return { left, right };
  throw new StablemateError(
    'invalid-matching',
    `A pair holds ${show(left)} and ${show(right)}. Give two names as strings: [left, right] or { left, right }.`,
  );
}
