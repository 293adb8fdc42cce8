// Telephone numbers and ordinals are numbered after all the other entities, turn and turn about.
// So no id depends on which of them a request uses, and nothing that lists entities meets them.
import type { Entity } from '../../document/types.js';
import type { Term } from '../terms.js';
import type { Facts } from './facts.js';

const UNLISTED = [
  { type: 'Phone', layer: 'phones' },
  { type: 'Ordinal', layer: 'ordinals' },
] as const;

export function entityAt(facts: Facts, number: number): Entity | undefined {
  const listed = facts.layer('entities');
  const beyond = number - listed.length;
  if (beyond < 0) return listed[number];
  const { layer } = UNLISTED[beyond % UNLISTED.length]!;
  return facts.layer(layer)[Math.floor(beyond / UNLISTED.length)];
}

/** The numbers of the entities of a type, if it is one of the unlisted. */
export function numbersOfKind(facts: Facts, type: Term): number[] | undefined {
  const turn = UNLISTED.findIndex((each) => each.type === type);
  if (turn < 0) return undefined;
  return facts.cached(UNLISTED[turn], () => {
    const first = facts.layer('entities').length + turn;
    return facts.layer(UNLISTED[turn]!.layer).map((_, index) => first + index * UNLISTED.length);
  });
}
