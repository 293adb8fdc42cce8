import type { WordOutput } from '../../pipeline/response.js';

/** From a head to its dependent, both as indexes into the words shown. */
export interface Arc {
  head: number;
  dependent: number;
  label: string;
  /** From 1. An arc is higher than every shorter one that it overlaps. */
  level: number;
}

export function arcsOf(words: WordOutput[]): Arc[] {
  const first = words[0]?.position ?? 0;
  const length = ({ head, dependent }: Arc): number => Math.abs(head - dependent);
  const arcs = words
    .map(({ parentPosition = -1, relationToParent = '' }, dependent) => ({
      head: parentPosition - first,
      dependent,
      label: relationToParent,
      level: 0,
    }))
    .filter(({ head }) => head >= 0 && head < words.length)
    .sort((a, b) => length(a) - length(b));
  const heightOverGap = words.map(() => 0);
  for (const arc of arcs) {
    const [left, right] = [Math.min(arc.head, arc.dependent), Math.max(arc.head, arc.dependent)];
    arc.level = Math.max(...heightOverGap.slice(left, right)) + 1;
    heightOverGap.fill(arc.level, left, right);
  }
  return arcs;
}
