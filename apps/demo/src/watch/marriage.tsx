import type { Scene } from '@stablemate/allocate';
import type { Market, Side } from '@stablemate/core';
import { otherSide } from '@stablemate/core/solver';
import type { VNode } from 'preact';
import { Scroller } from '../ui/card';
import { hasPair, type Marks, markOf } from './marks';
import { Name } from './names';

interface MarriageProps {
  readonly market: Market;
  readonly leader: Side;
  readonly scene: Scene;
  readonly marks: Marks;
}

/** The paper's notation: the leading side in order, each above his or her partner. */
export function Marriage({ market, leader, scene, marks }: MarriageProps): VNode {
  const { names } = market[leader];
  const couples = names.map((name) => scene.pairs.find((pair) => pair[leader] === name));
  const agent = (name: string): VNode => (
    <span class={markOf(marks, name)}>
      <Name>{name}</Name>
    </span>
  );

  return (
    <Scroller label="The marriage in two rows">
      <div class="marriage" style={{ '--count': names.length }}>
        <span class="name">
          <i>M</i>
          <sup>({scene.moves})</sup> =
        </span>
        <div class="brackets">
          <table>
            <tbody>
              <tr>
                {names.map((name) => (
                  <th key={name} scope="col">
                    {agent(name)}
                  </th>
                ))}
              </tr>
              <tr>
                {couples.map((couple, place) => (
                  <td key={place} class={couple && hasPair(marks.added, couple) ? 'added' : undefined}>
                    {couple ? agent(couple[otherSide(leader)]) : <span class="mark">–</span>}
                  </td>
                ))}
              </tr>
            </tbody>
          </table>
        </div>
      </div>
    </Scroller>
  );
}
