import { createAgents, type Lists } from './agents';
import { createMatching, type MatchingInput } from './create-matching';
import { StablemateError, show } from './errors';
import { type Agents, type Market, otherSide, type Pair, rankAt, requireMarket, type Side } from './market';
import { type Matching, partnerSets } from './matching';
import { requireKnownFields } from './options';

/** Decisions made outside the lists. */
export interface MarketEdits {
  /** Pairs that are settled beforehand and use up places. They need not list each other. */
  readonly pin?: MatchingInput;
  /** Pairs that are ruled out. */
  readonly forbid?: MatchingInput;
}

/**
 * A market in which every stable matching has the pinned pairs and none has the forbidden ones, so that any
 * solver honours them. Pinned partners head each other's lists, forbidden ones leave them, and results still
 * report ranks as submitted. Edits add to those that `market` already has. Linear time.
 *
 * @throws StablemateError for an unknown name, a pair both pinned and forbidden, or more pins than places.
 */
export function editMarket(market: Market, edits: MarketEdits): Market {
  requireMarket(market);
  requireKnownFields(edits, 'The edits', ['pin', 'forbid']);
  const submitted = market.edits?.submitted ?? market;
  const combined = (earlier: readonly Pair[] = [], added: MatchingInput = []): Matching =>
    createMatching(submitted, [...earlier, ...createMatching(submitted, added).pairs]);
  const pinned = combined(market.edits?.pinned, edits.pin);
  const forbidden = combined(market.edits?.forbidden, edits.forbid);
  if (pinned.size + forbidden.size === 0) return market;
  requireConsistent(pinned, forbidden);

  const edited = (side: Side): Agents => {
    const agents = submitted[side];
    const lists = editLists(agents, partnerSets(pinned, side), partnerSets(forbidden, side), pinned.size);
    return createAgents(agents, agents.capacities, lists);
  };
  const namesOf = (matching: Matching): Pair[] => matching.pairs.map(({ left, right }) => ({ left, right }));
  return Object.freeze({
    left: edited('left'),
    right: edited('right'),
    hasTies: submitted.hasTies,
    edits: Object.freeze({ submitted, pinned: namesOf(pinned), forbidden: namesOf(forbidden) }),
  });
}

function requireConsistent(pinned: Matching, forbidden: Matching): void {
  const { market, indices } = pinned;
  const ruledOut = partnerSets(forbidden, 'left');
  const clash = pinned.pairs.find((_, pair) => ruledOut.get(indices.left[pair])?.has(indices.right[pair]));
  if (clash) {
    throw new StablemateError(
      'conflicting-edits',
      `${show(clash.left)} and ${show(clash.right)} are both pinned and forbidden. Remove one of the two.`,
    );
  }
  for (const side of ['left', 'right'] as const) {
    for (const [agent, partners] of partnerSets(pinned, side)) {
      const capacity = market[side].capacities[agent];
      if (partners.size <= capacity) continue;
      const names = [...partners].map((partner) => show(market[otherSide(side)].names[partner]));
      throw new StablemateError(
        'conflicting-edits',
        `${show(market[side].names[agent])} has a capacity of ${capacity} but is pinned to ${names.join(', ')}. ` +
          'Remove a pin, or raise the capacity.',
      );
    }
  }
}

type PartnerSets = ReadonlyMap<number, ReadonlySet<number>>;

function editLists(agents: Agents, pinned: PartnerSets, forbidden: PartnerSets, pins: number): Lists {
  const offsets = new Int32Array(agents.size + 1);
  const choices = new Int32Array(agents.choices.length + pins);
  const ranks = new Int32Array(choices.length);
  let next = 0;
  for (let agent = 0; agent < agents.size; agent++) {
    const ownPins = pinned.get(agent);
    const ruledOut = forbidden.get(agent);
    for (const partner of ownPins ?? []) choices[next++] = partner;
    for (let entry = agents.offsets[agent]; entry < agents.offsets[agent + 1]; entry++) {
      const partner = agents.choices[entry];
      if (ownPins?.has(partner) || ruledOut?.has(partner)) continue;
      ranks[next] = rankAt(agents, agent, entry);
      choices[next++] = partner;
    }
    offsets[agent + 1] = next;
  }
  return { offsets, choices: choices.subarray(0, next), ranks: ranks.subarray(0, next) };
}
