import { isLegalForm } from '../src/data/legal-forms.js';

function wordsOf(name: string): string[] {
  const words =
    name
      .toLowerCase()
      .replace(/[.]|['’]s\b/g, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => word !== 'the' && !isLegalForm(word));
}

/** Whether one is the other, or its start or end, apart from legal forms: "Globex" and "Globex Toys Inc". */
export function isSameName(a: string, b: string): boolean {
  const [shorter, longer] = [a, b]
    .map((name) => wordsOf(name).join(' '))
    .sort((x, y) => x.length - y.length) as [string, string];
  return (
    shorter !== '' &&
    (`${longer} `.startsWith(`${shorter} `) || ` ${longer}`.endsWith(` ${shorter}`))
  );
}

/** A labelled match: for each argument, the names that are right for it. */
export type Labelled = string[][];

export const fits = (labelled: Labelled, found: string[]): boolean =>
  labelled.every((names, at) => names.some((name) => isSameName(name, found[at] ?? '')));
