import { lazily } from '../../data/remember.js';
import { unitRows } from '../../data/units.js';
import type { ValueKind } from '../../document/types.js';
import { scan } from '../words/scan.js';
import type { Sentence } from './sentence.js';

interface Unit {
  kind: ValueKind | 'Cents';
  /** Empty where the name does not settle it: "pesos". */
  unit: string;
}

/** Names by their first word, longest first. One in capitals must be written so. */
type Names = Map<string, { words: string[]; unit: Unit }[]>;

function addNames(names: Names, list: string[], unit: Unit): void {
  for (const name of list) {
    // Cut as it would be before a number, so that "rs." and "ft." match the text's words.
    const bounds = scan(`${name} 1`).slice(0, -2);
    const words = bounds.flatMap((start, i) => (i % 2 ? [] : name.slice(start, bounds[i + 1])));
    const first = words[0]!.toLowerCase();
    const others = names.get(first) ?? [];
    names.set(
      first,
      [...others, { words, unit }].sort((a, b) => b.words.length - a.words.length),
    );
  }
}

const names = lazily(() => {
  const sides = { before: new Map() as Names, after: new Map() as Names };
  for (const { kind, unit, either, after } of unitRows()) {
    addNames(sides.before, either, { kind, unit } as Unit);
    addNames(sides.after, [...either, ...after], { kind, unit } as Unit);
  }
  return sides;
});

/** Reads the name of a unit or a currency that can stand on the given side of a number. */
export function readUnit(
  s: Sentence,
  at: number,
  side: 'before' | 'after',
): (Unit & { to: number }) | undefined {
  const name = names()
    [side].get(s.form(at))
    ?.find(({ words }) =>
      words.every((word, i) => s.form(at + i) === word || s.token(at + i) === word),
    );
  return name && { ...name.unit, to: at + name.words.length };
}
