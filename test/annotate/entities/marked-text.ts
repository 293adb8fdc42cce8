import { tokenise } from '../../../src/annotate/words/tokenise.js';
import type { Name, NameKind, With } from '../../../src/document/types.js';

const FUNCTION_WORD =
  /^(?:the|a|an|in|of|to|at|from|and|for|with|on|is|was|not|he|she|we|i|it|who|us)$/i;

/**
 * A document from text in which the name finder's names are marked: `[Person Wayne Rooney] scored`.
 * Capitalised words are proper nouns, unless they open a sentence outside a name, and a name that
 * opens a sentence is its subject.
 */
export function markedText(marked: string): With<'syntax' | 'names'> {
  const spans: { start: number; end: number; kind: NameKind }[] = [];
  let removed = 0;
  const text = marked.replace(/\[(\w+) ([^\]]+)\]/g, (whole, kind, name, offset) => {
    spans.push({ start: offset - removed, end: offset - removed + name.length, kind });
    removed += whole.length - name.length;
    return name;
  });
  const doc = tokenise(text);
  const names = spans.map(
    ({ start, end, kind }): Name => ({
      from: doc.words.rows().findIndex((word) => word.start === start),
      to: doc.words.rows().findLastIndex((word) => word.start < end) + 1,
      kind,
    }),
  );
  const syntax = doc.words.rows().map(({ token }, position) => {
    const name = names.find(({ from, to }) => from <= position && position < to);
    const opens = doc.sentences.some(({ from }) => from === (name?.from ?? position));
    const isProper = /\p{Lu}/u.test(token) && (name !== undefined || !opens);
    const other = /^\d/.test(token)
      ? 'NUM'
      : /^\p{L}/u.test(token) && !FUNCTION_WORD.test(token)
        ? 'NOUN'
        : 'X';
    return {
      tag: '',
      upos: isProper ? 'PROPN' : other,
      head: -1,
      dep: name && opens ? 'nsubj' : 'dep',
    };
  });
  return { ...doc, syntax, names };
}
