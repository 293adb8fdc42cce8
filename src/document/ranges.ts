import type { WordRange } from './types.js';

export function positionsIn({ from, to }: WordRange): number[] {
  const positions: number[] = [];
  for (let position = from; position < to; position++) positions.push(position);
  return positions;
}
