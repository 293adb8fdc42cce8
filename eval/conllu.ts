import { readFileSync } from 'node:fs';
import type { With } from '../src/document/types.js';
import { type Word, Words } from '../src/document/words.js';

interface Row {
  cells: string[];
  spaceAfter: boolean;
}

/** A sentence's words. Those inside a multiword token such as "don't" have no space between. */
function rowsOf(lines: string[]): Row[] {
  const rows: Row[] = [];
  let joined = { last: 0, spaceAfter: true };
  for (const line of lines) {
    const cells = line.split('\t');
    if (line.startsWith('#') || cells.length < 10 || cells[0]!.includes('.')) continue;
    const spaceAfter = !cells[9]!.includes('SpaceAfter=No');
    const [id, last] = cells[0]!.split('-').map(Number);
    if (last) joined = { last, spaceAfter };
    else if (id! > joined.last) rows.push({ cells, spaceAfter });
    else rows.push({ cells, spaceAfter: id === joined.last && joined.spaceAfter });
  }
  return rows;
}

/**
 * Reads a CoNLL-U treebank as annotated documents. Their text is rebuilt as in the CoNLL 2018
 * shared task: sentences run on, and only paragraphs are set apart.
 */
export function readTreebank(path: string): With<'syntax'>[] {
  const docs: (Omit<With<'syntax'>, 'words'> & { words: Word[] })[] = [];
  for (const block of readFileSync(path, 'utf8').split(/\r?\n\r?\n/)) {
    const rows = rowsOf(block.split(/\r?\n/));
    if (rows.length === 0) continue;
    if (docs.length === 0 || /^# newdoc/m.test(block)) {
      docs.push({ text: '', words: [], sentences: [], syntax: [] });
    }
    const doc = docs.at(-1)!;
    if (doc.text && /^# newpar\b/m.test(block)) doc.text += '\n\n';
    const from = doc.words.length;
    for (const { cells, spaceAfter } of rows) {
      const [, token, lemma, upos, tag, , head, dep] = cells as [
        string,
        string,
        string,
        string,
        string,
        string,
        string,
        string,
      ];
      const start = doc.text.length;
      doc.words.push({
        start,
        end: start + token.length,
        token,
        lemma: lemma.toLowerCase(),
        stem: '',
      });
      doc.syntax.push({ tag, upos, dep, head: head === '0' ? -1 : from + Number(head) - 1 });
      doc.text += spaceAfter ? `${token} ` : token;
    }
    doc.sentences.push({ from, to: doc.words.length });
  }
  return docs.map((doc) => ({ ...doc, words: Words.of(doc.words) }));
}
