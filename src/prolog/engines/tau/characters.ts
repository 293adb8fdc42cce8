import { type Compound, codesOf, compound, isVariable, type Term } from '../../terms.js';
import { addBuiltins, type Tau, type TauCompound } from './interpreter.js';
import { TermBridge } from './term-bridge.js';

const PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/;

function subAtoms(text: string, [, before, length]: Term[]): Term[][] {
  const characters = [...text];
  const upTo = (most: number, given: Term | undefined): number[] =>
    Array.from({ length: most + 1 }, (_, n) => n).filter((n) => isVariable(given) || n === given);
  return upTo(characters.length, before).flatMap((from) =>
    upTo(characters.length - from, length).map((count) => {
      const part = characters.slice(from, from + count).join('');
      return [text, from, count, characters.length - from - count, part];
    }),
  );
}

function halves(text: string): Term[][] {
  const characters = [...text];
  return [...characters, ''].map((_, at) => [
    characters.slice(0, at).join(''),
    characters.slice(at).join(''),
    text,
  ]);
}

/** The built-ins that take an atom apart: the place of that atom, and all the arguments it gives. */
const SPLITTERS: Record<string, [place: number, rows: (text: string, args: Term[]) => Term[][]]> = {
  'sub_atom/5': [0, subAtoms],
  'atom_concat/3': [2, halves],
  'atom_chars/2': [0, (text) => [[text, [...text]]]],
  'atom_codes/2': [0, (text) => [[text, codesOf(text)]]],
};

/** tau-prolog counts UTF-16 units, and so cuts an emoji in two. Such atoms are answered here. */
export function keepCharactersWhole(tau: Tau): void {
  for (const [key, [place, rowsOf]] of Object.entries(SPLITTERS)) {
    const original = tau.modules.system!.rules[key] as (...all: unknown[]) => void;
    addBuiltins(tau, {
      [key](thread, point, goal) {
        const { id = '', args: inner } = goal.args[place] as Partial<TauCompound>;
        if (inner?.length !== 0 || !PAIR.test(id)) return original(thread, point, goal);
        const bridge = new TermBridge(tau);
        const { args } = bridge.read(goal) as Compound;
        const goals = rowsOf(id, args).map((row) => bridge.write(compound('=', args, row)));
        thread.prepend(
          goals.map(
            (each) => new tau.type.State(point.goal.replace(each), point.substitution, point),
          ),
        );
      },
    });
  }
}
