// Labelled relations as cases to learn from. Each set's tuning part lies outside its test part.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readArchive, readGzipped } from './archive.js';
import type { Split } from './measure.js';

export interface Labelled {
  text: string;
  /** Where the pair is given, the offsets of its two parts. */
  pair?: [start: number, end: number][];
  /** By label, the texts of the arguments of each match. */
  matches: Record<string, string[][]>;
}

export interface LabelledSet {
  labels: string[];
  train: Labelled[];
  test: Labelled[];
}

const labelsOf = (items: Labelled[]): string[] =>
  [...new Set(items.flatMap(({ matches }) => Object.keys(matches)))].sort();

function withPair(text: string, pair: [number, number][], label: string): Labelled {
  const texts = pair.map(([start, end]) => text.slice(start, end));
  return { text, pair, matches: label === 'other' ? {} : { [label]: [texts] } };
}

/** A label is a relation with its direction, as `cause_effect_e2_e1`. */
export function semEval(folder: string, split: Split): LabelledSet {
  const read = (file: string): Labelled[] =>
    [...file.matchAll(/^\d+\t"(.*)"\r?\n(.*)/gm)].map(([, marked, relation]) => {
      const parts = marked!.split(/<\/?e[12]>/);
      const at = (count: number): number => parts.slice(0, count).join('').length;
      const label = relation!.toLowerCase().match(/\w+/g)!.join('_');
      return withPair(
        parts.join(''),
        [
          [at(1), at(2)],
          [at(3), at(4)],
        ],
        label,
      );
    });
  const home = join(folder, 'relations/semeval2010-8');
  const all = read(readGzipped(join(home, 'TRAIN_FILE.TXT.gz')));
  const [train, test] =
    split === 'dev'
      ? [all.filter((_, at) => at % 5 > 0), all.filter((_, at) => at % 5 === 0)]
      : [all, read(readFileSync(join(home, 'TEST_FILE_FULL.TXT'), 'utf8'))];
  return { labels: labelsOf(all), train, test };
}

/** Tokens as running text, with the offsets of any run of them. */
function joined(tokens: string[]) {
  let text = '';
  const starts = tokens.map((token, at) => {
    const isClose = /^([,.;:!?)%]|'s)$/.test(token) || tokens[at - 1] === '(';
    const isHyphenated = token === '-' || tokens[at - 1] === '-';
    text += at === 0 || isClose || isHyphenated ? token : ` ${token}`;
    return text.length - token.length;
  });
  const offsets = (from: number, to: number): [number, number] => [
    starts[from]!,
    starts[to - 1]! + tokens[to - 1]!.length,
  ];
  return { text, offsets };
}

type FewRelName = [name: string, id: string, places: number[][]];

/** Of each relation, 20 sentences to learn from and 100 others to score on. */
export function fewRel(folder: string, split: Split): LabelledSet {
  const file: Record<string, { tokens: string[]; h: FewRelName; t: FewRelName }[]> = JSON.parse(
    readGzipped(join(folder, 'relations/fewrel/val_wiki.json.gz')),
  );
  const part = (from: number, to: number): Labelled[] =>
    Object.entries(file).flatMap(([property, sentences]) =>
      sentences.slice(from, to).map(({ tokens, h, t }) => {
        const { text, offsets } = joined(tokens);
        const pair = [h, t].map(([, , [places]]) => offsets(places![0]!, places!.at(-1)! + 1));
        return withPair(text, pair, property.toLowerCase());
      }),
    );
  const first = split === 'dev' ? 0 : 350;
  const train = part(first, first + 20);
  return { labels: labelsOf(train), train, test: part(first + 20, first + 120) };
}

/** Whole articles. `deal` is every purchaser with every thing acquired. */
export function acquisitions(folder: string, split: Split): LabelledSet {
  const read = (name: string): Labelled[] => {
    const archive = readArchive(join(folder, 'events/acquisitions', name));
    const files = new Map([...archive].map(([path, text]) => [basename(path), text]));
    return [...files].flatMap(([file, key]) => {
      const text = file.endsWith('.key') && files.get(basename(file, '.key'));
      if (!text) return [];
      const [buyers, targets] = ['PURCHASER', 'ACQUIRED'].map((slot) =>
        [...key.matchAll(RegExp(`^${slot}: "(.*?)"`, 'gm'))].map(([, filler]) => [filler!]),
      ) as [string[][], string[][]];
      const deal = buyers.flatMap((buyer) => targets.map((target) => [...buyer, ...target]));
      return { text, matches: { purchaser: buyers, acquired: targets, deal } };
    });
  };
  const all = read('development.tar.gz');
  const [train, test] =
    split === 'dev' ? [all.slice(0, 250), all.slice(250)] : [all, read('testset1.tar.gz')];
  return { labels: labelsOf(all), train, test };
}

interface DocRedDocument {
  sents: string[][];
  vertexSet: { sent_id: number; pos: [number, number] }[][];
  labels: { h: number; t: number; r: string }[];
}

/** Single sentences, with each relation of their document whose two names they both hold. */
export function reDocRed(folder: string, split: Split): LabelledSet {
  const read = (name: string, from: number, to: number): Labelled[] => {
    const path = join(folder, `relations/redocred/${name}_revised.json.gz`);
    return (JSON.parse(readGzipped(path)) as DocRedDocument[]).slice(from, to).flatMap(sentencesOf);
  };
  const train = read('dev', 0, 200);
  const count = (label: string): number =>
    train.reduce((sum, { matches }) => sum + (matches[label]?.length ?? 0), 0);
  const labels = labelsOf(train).sort((a, b) => count(b) - count(a));
  const test = split === 'dev' ? read('dev', 200, 330) : read('test', 0, 130);
  return { labels: labels.slice(0, 10), train, test };
}

function sentencesOf({ sents, vertexSet, labels }: DocRedDocument): Labelled[] {
  return sents.map((tokens, number) => {
    const { text, offsets } = joined(tokens);
    const matches: Labelled['matches'] = {};
    for (const { h, t, r } of labels) {
      const names = [h, t].flatMap((entity) => {
        const mention = vertexSet[entity]!.find(({ sent_id }) => sent_id === number);
        return mention ? text.slice(...offsets(...mention.pos)) : [];
      });
      const label = r.toLowerCase();
      if (names.length === 2) matches[label] = [...(matches[label] ?? []), names];
    }
    return { text, matches };
  });
}
