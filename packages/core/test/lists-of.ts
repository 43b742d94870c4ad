/** One side's lists by name, each as a sequence of ties. */
export function listsOf(market, side) {
  const { names, offsets, choices, ranks } = market[side];
  const others = market[side === 'left' ? 'right' : 'left'].names;
  return new Map(
    names.map((name, agent) => {
      const ties = [];
      for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) {
        if (entry === offsets[agent] || !ranks || ranks[entry] !== ranks[entry - 1]) ties.push([]);
        ties.at(-1).push(others[choices[entry]]);
      }
      return [name, ties];
    }),
  );
}
