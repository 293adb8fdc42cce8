import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from '../src/document/blocks.js';
import { findStructure } from '../src/input/structure/find-structure.js';
import { type Reading, read } from '../src/pipeline/read.js';
import { readAnalysis } from '../src/pipeline/request.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import type { Measure, Split } from './measure.js';
import { mean, shingles } from './shingles.js';

/** A scan, which has no text to read, and a book in German. */
const LEFT_OUT = /^(ocr_test|GeoTopo)/;
const TRUTHS = ['.md', '.truth.txt', '.txt', '_accept.native', '.native'];
const settings = analyzerSettings.parse({});

export interface Sample {
  path: string;
  truth: string;
  /** The true text leaves out the numbers of lists and notes. */
  isUnnumbered?: boolean;
}

export function readPath(path: string): Promise<Reading> {
  return read(readAnalysis({ text: readFileSync(path), filename: path }, settings), settings);
}

/** The words of a true text that is written as Markdown, or as pandoc's tree. */
function wordsOf(path: string): string {
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.md'))
    return text.replace(/<!--.*?-->|\]\(\S*\)|&\w+;|\*/gs, ' ').replaceAll('\\_', '_');
  if (!path.endsWith('.native')) return text;
  const strings = Array.from(text.matchAll(/Str\s+"((?:[^"\\]|\\.)*)"/g), ([, word]) => word);
  return strings.join(' ').replace(/\\(\d+)/g, (_, code) => String.fromCodePoint(Number(code)));
}

function expected<Entry>(folder: string): [string, Entry][] {
  return Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));
}

/** In order of name, the files of a format go to the two splits in turn. */
function partOf<Item>(items: Item[], split: Split): Item[] {
  return items.filter((_, at) => (at % 2 === 0) === (split === 'dev'));
}

export function samplesOf(root: string, format: string, split: Split): Sample[] {
  if (format === 'eml') {
    const folder = join(root, 'eml/mail-mime-parser');
    const english = expected<{ text?: string }>(folder).filter(
      ([, { text }]) => text === 'hareandtortoise.txt',
    );
    return partOf(english, split).map(([name, { text }]) => ({
      path: join(folder, name),
      truth: readFileSync(join(folder, text!), 'latin1'),
    }));
  }
  const samples = readdirSync(join(root, format))
    .sort()
    .flatMap((source) =>
      readdirSync(join(root, format, source))
        .sort()
        .flatMap((name) => {
          if (!name.endsWith(`.${format}`) || LEFT_OUT.test(name)) return [];
          const path = join(root, format, source, name);
          const truth = TRUTHS.map((ending) => path.replace(/\.\w+$/, ending)).find(existsSync);
          return truth
            ? [{ path, truth: wordsOf(truth), isUnnumbered: truth.endsWith('.native') }]
            : [];
        }),
    );
  return partOf(samples, split);
}

export async function scoreOf({ path, truth, isUnnumbered }: Sample): Promise<number> {
  const reading = await readPath(path);
  const text = blocksOf((isUnnumbered && reading.blocks) || [], 'listItem').reduceRight(
    (rest, { start, marker }) => rest.slice(0, start - marker.length - 1) + rest.slice(start),
    reading.text,
  );
  const [found, wanted] = [shingles(text.normalize('NFKC')), shingles(truth.normalize('NFKC'))];
  const right = found.filter(Set.prototype.has, new Set(wanted)).length;
  return (200 * right) / (found.length + wanted.length);
}

/** The share of replies whose own words are what is left without the quotation. */
async function repliesRight(root: string, split: Split): Promise<number> {
  const folder = join(root, 'eml/talon');
  const replies = expected<{ reply?: string }>(folder).filter(([name]) => name.endsWith('.eml'));
  const verdicts: number[] = [];
  for (const [name, { reply }] of partOf(replies, split)) {
    const reading = await readPath(join(folder, name));
    const own = blocksOf(findStructure(reading), 'quotedReply').reduceRight(
      (text, { start, end }) => text.slice(0, start) + text.slice(end),
      reading.text,
    );
    verdicts.push(100 * Number(own.trim() === reply));
  }
  return mean(verdicts);
}

/** Scores the readers of formats against each file's true text, by runs of four words. */
export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const root = join(dataFolder, 'documents');
  const measures: Measure[] = [];
  const all: number[] = [];
  for (const format of ['pdf', 'docx', 'eml']) {
    const scores: number[] = [];
    for (const sample of samplesOf(root, format, split)) scores.push(await scoreOf(sample));
    measures.push({ measure: `text F1, ${scores.length} ${format} files`, value: mean(scores) });
    all.push(...scores);
  }
  return [
    ...measures,
    { measure: `text F1, mean of all ${all.length}`, value: mean(all), target: 95 },
    { measure: 'replies told from what they quote', value: await repliesRight(root, split) },
  ];
}
