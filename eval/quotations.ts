// Speakers of direct quotations in PolNeAR's news, by the first annotator of each article.
import { basename, join } from 'node:path';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate, startDocument } from '../src/annotate/layers.js';
import type { With } from '../src/document/types.js';
import { readArchive } from './archive.js';
import type { Measure, Split } from './measure.js';
import { Hits } from './run-rules.js';

type Offsets = [start: number, end: number];

export interface LabelledQuotation {
  at: Offsets;
  sources: Offsets[];
}

/** Shorter ones are mostly terms and titles, and are left out on both sides. */
const LEAST_WORDS = 3;
export const isLongEnough = (text: string): boolean =>
  text.trim().split(/\s+/).length >= LEAST_WORDS;

export const overlap = ([a, b]: Offsets, [c, d]: Offsets): boolean => a < d && c < b;

/** The runs in double marks that lie in the content of an attribution with a source. */
function quotationsIn(text: string, standoff: string): LabelledQuotation[] {
  const spans = new Map(
    [...standoff.matchAll(/^(T\d+)\t\w+ ([\d ;]+)\t/gm)].map(([, id, offsets]) => [
      id!,
      offsets!.split(';').map((pair) => pair.split(' ').map(Number) as Offsets),
    ]),
  );
  const attributions = (standoff.match(/^E\d+\t.*/gm) ?? []).map((line) => {
    const part = (name: string): Offsets[] =>
      [...line.matchAll(new RegExp(`${name}\\d*:(T\\d+)`, 'g'))].flatMap(
        ([, id]) => spans.get(id!) ?? [],
      );
    return { content: part('Content'), sources: part('Source') };
  });
  return [...text.matchAll(/[“"]([^“”"\n]+)(?:[”"]|$)/gm)].flatMap(
    ({ index, 0: whole, 1: words }) => {
      const middle = index + whole.length / 2;
      const sources = attributions
        .filter(({ content }) => content.some((span) => overlap(span, [middle, middle + 1])))
        .flatMap((each) => each.sources);
      return sources.length > 0 && isLongEnough(words!)
        ? [{ at: [index, index + whole.length] as Offsets, sources }]
        : [];
    },
  );
}

export function readArticles(
  dataFolder: string,
  split: string,
): { text: string; quotations: LabelledQuotation[] }[] {
  const files = [...readArchive(join(dataFolder, `quotes/polnear/${split}.tar.gz`))];
  return files
    .filter(([path]) => path.endsWith('.txt'))
    .flatMap(([path, text]) => {
      const standoff = files.find(
        ([other]) =>
          other.endsWith('.ann') && basename(other).startsWith(`${basename(path, '.txt')}_`),
      );
      return standoff ? [{ text, quotations: quotationsIn(text, standoff[1]) }] : [];
    });
}

/** The set marks the words for the speaker, "he" too, so this scores the step before references. */
export const evaluate = (dataFolder: string, split: Split): Promise<Measure[]> =>
  inEmptyFolder(async (folder) => {
    const hits = new Hits();
    for (const { text, quotations } of readArticles(dataFolder, split)) {
      const options = { dataFolder: folder, dictionaries: [], classifiers: [] };
      const { words, statements } = (await annotate(
        startDocument({ text }),
        ['statements'],
        options,
      )) as With<'statements'>;
      const found = statements
        .filter(({ isQuoted }) => isQuoted)
        .map(({ from, to, speaker: { head } }) => ({
          at: [words.start(from), words.end(to - 1)] as Offsets,
          speaker: [words.start(head), words.end(head)] as Offsets,
        }))
        .filter(({ at }) => isLongEnough(text.slice(...at)));
      hits.add(
        quotations,
        found,
        (label, { at, speaker }) =>
          overlap(label.at, at) && label.sources.some((source) => overlap(source, speaker)),
      );
    }
    return hits.measures('quotation and speaker', 92, 85);
  });
