import { baseForms } from '../../../src/annotate/words/base-forms.js';
import type { With } from '../../../src/document/types.js';
import { Words } from '../../../src/document/words.js';

const UPOS: [RegExp, string][] = [
  [/^NNP/, 'PROPN'],
  [/^NN/, 'NOUN'],
  [/^VB/, 'VERB'],
  [/^JJ/, 'ADJ'],
  [/^W?RB/, 'ADV'],
  [/^(?:PRP|WP|WDT)/, 'PRON'],
  [/^CD/, 'NUM'],
  [/^IN/, 'ADP'],
  [/^\$/, 'SYM'],
  [/^\W/, 'PUNCT'],
];

/**
 * Builds a sentence from words written `token/TAG/label>head`. A head is named by its token, the
 * nearest if there are several; the root is just `token/TAG`.
 */
export function builtTree(written: string): With<'syntax'> {
  const rows = written
    .trim()
    .split(/\s+/)
    .map((word) => word.split(/[/>]/) as [string, string, string?, string?]);
  const text = rows.map(([token]) => token).join(' ');
  let start = 0;
  const words = rows.map(([token]) => {
    const word = { start, end: start + token.length, token, lemma: baseForms(token)[0]!, stem: '' };
    start = word.end + 1;
    return word;
  });
  const syntax = rows.map(([, tag, dep = 'root', headToken], at) => {
    const heads = words.flatMap(({ token }, i) => (token === headToken && i !== at ? i : []));
    const [head = -1] = heads.sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
    if (headToken && head < 0) throw new Error(`No word "${headToken}" in "${text}".`);
    const upos = /^(?:aux|cop)/.test(dep)
      ? 'AUX'
      : (UPOS.find(([pattern]) => pattern.test(tag))?.[1] ?? 'X');
    return { tag, upos, dep, head };
  });
  return { text, words: Words.of(words), sentences: [{ from: 0, to: words.length }], syntax };
}

export function textOf({ words }: With<'syntax'>, positions: number[]): string {
  return positions.map((at) => words.token(at)).join(' ');
}
