// The swaps exactly as they are defined, with none of the solver's short cuts.
import { bruteBlockingPairs, keyOf, partnersIn, rankOf } from '@stablemate/testing';

export function plainSwaps(market, start, budget) {
  let pairs = start;
  const swaps = [];
  const worstIfFull = (side, agent) => {
    const partners = partnersIn(pairs, side, agent);
    if (partners.length < market.capacities[side][agent]) return undefined;
    return partners.sort((a, b) => rankOf(market, side, agent, b) - rankOf(market, side, agent, a))[0];
  };
  const canJoin = (b, g) =>
    rankOf(market, 'left', b, g) + rankOf(market, 'right', g, b) < Infinity &&
    !partnersIn(pairs, 'left', b).includes(g);
  const swap = (b, g) => {
    const [girl, boy] = [worstIfFull('left', b), worstIfFull('right', g)];
    pairs = pairs.filter(([l, r]) => !(l === b && r === girl) && !(l === boy && r === g)).concat([[b, g]]);
    if (boy !== undefined && girl !== undefined && canJoin(boy, girl)) pairs.push([boy, girl]);
    swaps.push(`${b} ${g}`);
    return boy;
  };
  const chain = (first, marked) => {
    for (let b = first; b !== undefined; ) {
      marked.add(b);
      const blocking = bruteBlockingPairs(market, pairs).find(([l]) => l === b);
      if (!blocking) break;
      if (swaps.length === budget) return false;
      b = swap(...blocking);
    }
    return true;
  };

  const seen = new Set([keyOf(pairs)]);
  for (let passes = 1; ; passes++) {
    const end = (outcome) => ({ swaps, passes, outcome, pairs });
    const before = swaps.length;
    const marked = new Set();
    for (let b = market.left.length - 1; b >= 0; b--) {
      if (!marked.has(b) && !chain(b, marked)) return end('budget');
    }
    if (swaps.length === before) return end('stable');
    if (seen.has(keyOf(pairs))) return end('cycle');
    seen.add(keyOf(pairs));
  }
}
