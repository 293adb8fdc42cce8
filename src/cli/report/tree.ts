import { textOf } from '../../pipeline/expected/compare.js';
import { addTo } from '../../prolog/facts/lookup.js';
import type { Link, Match } from '../../prolog/solve/output.js';
import type { Format } from './format.js';
import { oneLine } from './terminal.js';

/** Asks what a rule would see, so the tree shows exactly that. */
export const TREE_RULES = {
  name: 'tree',
  text: `word(Word, Lemma, Upos, Tag, Head, Dep, Parent, Label) :-
    lemma(Word, Lemma), upos(Word, Upos), part_of_speech(Word, Tag),
    ( dep(Word, Head, Dep) -> true ; Dep = root ),
    ( parent(Word, Parent, Label) -> true ; true ).`,
};

const HEADER = ['token', 'dep', 'parent', 'lemma', 'upos', 'part_of_speech'];

function idOf(match: Match, name: string): number | undefined {
  return (match[name]?.[0] as Link | undefined)?.id;
}

function treeRows(
  word: Match,
  below: Map<number | undefined, Match[]>,
  twig = '',
  trunk = '',
): string[][] {
  const cell = (name: string): string => oneLine(word[name]!.map(textOf).join(' '));
  const parent = cell('Label') && `${cell('Label')} of ${cell('Parent')}`;
  const children = below.get(idOf(word, 'Word')) ?? [];
  return [
    [twig + cell('Word'), cell('Dep'), parent, cell('Lemma'), cell('Upos'), cell('Tag')],
    ...children.flatMap((child, at) =>
      at === children.length - 1
        ? treeRows(child, below, `${trunk}└─ `, `${trunk}   `)
        : treeRows(child, below, `${trunk}├─ `, `${trunk}│  `),
    ),
  ];
}

function aligned(rows: string[][]): string {
  const widths = HEADER.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column]!)).join('  '),
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}

/** Each sentence as its Universal Dependencies tree, with each word's Stanford parent beside it. */
export function treeFormat(isOneDocument: boolean): Format {
  return {
    document({ id }, { response }) {
      const below = new Map<number | undefined, Match[]>();
      for (const word of response?.customAnnotationOutput?.rules.word?.matches ?? [])
        addTo(below, idOf(word, 'Head'), word);
      const trees = (below.get(undefined) ?? []).map((root) =>
        aligned([HEADER, ...treeRows(root, below)]),
      );
      return isOneDocument ? trees.join('\n') : `${oneLine(id)}\n${trees.join('\n')}\n`;
    },
  };
}
