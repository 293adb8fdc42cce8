import { tokenise } from '../../../src/annotate/words/tokenise.js';
import type { With } from '../../../src/document/types.js';

const UPOS_BY_TAG = Object.entries({
  NNP: 'PROPN',
  NN: 'NOUN',
  VB: 'VERB',
  JJ: 'ADJ',
  DT: 'DET',
  PRP: 'PRON',
  IN: 'ADP',
  RP: 'ADP',
});

/** A sentence with its tree written in, as `token/tag/head/dep`, so that no model is needed. */
export function parsed(sentence: string): With<'syntax'> {
  const rows = sentence
    .split(' ')
    .map((word) => word.split('/') as [string, string, string, string]);
  const syntax = rows.map(([, tag, head, dep]) => {
    const upos = UPOS_BY_TAG.find(([start]) => tag.startsWith(start))?.[1] ?? 'X';
    return { tag, upos: dep.startsWith('aux') ? 'AUX' : upos, head: Number(head), dep };
  });
  return { ...tokenise(rows.map(([token]) => token).join(' ')), syntax };
}
