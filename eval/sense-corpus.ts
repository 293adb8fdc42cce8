import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tokenised, WordRange } from '../src/document/types.js';
import { type Word, Words } from '../src/document/words.js';
import { sensesOf, synsetName } from '../src/knowledge/wordnet/lexicon.js';
import type { PartOfSpeech } from '../src/knowledge/wordnet/synsets.js';

/** A word that annotators gave a sense. */
export interface Instance {
  position: number;
  lemma: string;
  part: PartOfSpeech;
  /** The synsets that count as right. Empty where WordNet 3.1 no longer has the sense key. */
  gold: string[];
}

export interface SenseText {
  /** As in `semeval2007.d000`. */
  id: string;
  doc: Tokenised;
  instances: Instance[];
}

const PARTS: Record<string, PartOfSpeech> = { NOUN: 'n', VERB: 'v', ADJ: 'a', ADV: 'r' };
const ESCAPES: Record<string, string> = { amp: '&', apos: "'", quot: '"', lt: '<', gt: '>' };
const TOKEN = /<(?:wf|instance id="([^"]*)") lemma="([^"]*)" pos="([^"]*)">([^<]*)</g;

const unescapeXml = (text: string) => text.replace(/&(\w+);/g, (all, name) => ESCAPES[name] ?? all);

function readText(xml: string, keysById: Map<string, string[]>): SenseText {
  const doc = { text: '', words: [] as Word[], sentences: [] as WordRange[] };
  const instances: Instance[] = [];
  for (const sentence of xml.split('<sentence ').slice(1)) {
    const from = doc.words.length;
    for (const [, id, written, tag, escaped] of sentence.matchAll(TOKEN)) {
      const [lemma, token] = [unescapeXml(written!).toLowerCase(), unescapeXml(escaped!)];
      if (id) {
        const part = PARTS[tag!]!;
        const right = sensesOf(lemma, part).filter(({ key }) => keysById.get(id)!.includes(key));
        const gold = right.map(({ synset }) => synsetName(synset));
        instances.push({ position: doc.words.length, lemma, part, gold });
      }
      const start = doc.text.length;
      const word: Word = { start, end: start + token.length, token, lemma, stem: lemma };
      doc.words.push(word);
      doc.text += `${token} `;
    }
    doc.sentences.push({ from, to: doc.words.length });
    doc.text += '\n\n';
  }
  return {
    id: xml.slice(0, xml.indexOf('"')),
    doc: { ...doc, words: Words.of(doc.words) },
    instances,
  };
}

/** The five all-words test sets of Raganato et al. (2017), with their own tokens and lemmas. */
export function readSenseCorpus(folder: string): SenseText[] {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const rows = read('ALL.gold.key.txt')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(' '));
  const keysById = new Map(rows.map(([id, ...keys]) => [id!, keys]));
  return read('ALL.data.xml')
    .split('<text id="')
    .slice(1)
    .map((xml) => readText(xml, keysById));
}
