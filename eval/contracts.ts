import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createAnalyzer } from '../src/pool/analyzer.js';
import type { Binding, RuleResult, Span } from '../src/prolog/solve/output.js';
import { type Measure, type Split, Tally } from './measure.js';

const KEYS = ['party', 'effective_date', 'term', 'jurisdiction'];
const ESCAPES: Record<string, string> = { n: '\n', f: '\f', t: '\t' };
const COUNTS = [
  'one two three four five six seven eight nine ten eleven twelve',
  'first second third fourth fifth sixth seventh eighth ninth tenth',
].map((words) => words.split(' '));
const LARGER_COUNTS: Record<string, number> = { fifteen: 15, eighteen: 18, 'twenty-four': 24 };

export interface Agreement {
  text: string;
  pdf: string;
  /** Each as `key=value`. */
  labels: string[];
}

/** The labels write "Inc." for "Incorporated" and "and" for "&", and keep no letter case. */
function plain(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/\bincorporated\b/, 'inc')
    .replace(/^(?:the\s+)?(?:state|commonwealth)\s+of\b/, '')
    .replace(/[^\p{L}\d]/gu, '');
}

/** Every third agreement is for testing. Reading the set needs `xz`. */
export function agreementsOf(dataFolder: string, split: Split): Agreement[] {
  const root = join(dataFolder, 'contracts/kleister-nda');
  const labels = readFileSync(join(root, 'train/expected.tsv'), 'utf8').split('\n');
  const table = execFileSync('xz', ['-dc', join(root, 'train/in.tsv.xz')], { maxBuffer: 2 ** 28 });
  return `${table}`
    .trimEnd()
    .split('\n')
    .map((line, at) => {
      const cells = line.split('\t');
      const pairs = labels[at]!.split(' ').map((pair) => pair.split('='));
      return {
        text: cells[5]!.replace(/\\([nft\\])/g, (_, letter) => ESCAPES[letter] ?? letter),
        pdf: join(root, 'documents', cells[0]!),
        labels: pairs.filter(([, value]) => value).map(([key, value]) => `${key}=${plain(value!)}`),
      };
    })
    .filter((_, at) => (at % 3 === 0) === (split === 'test'));
}

/** "two (2) years" and "second anniversary" are both "2 years". */
function termOf(text: string): string {
  const word = text.toLowerCase().split(/\s/)[0]!;
  const small = Math.max(...COUNTS.map((words) => words.indexOf(word))) + 1;
  const count = Number(/\d+/.exec(text)?.[0] ?? LARGER_COUNTS[word] ?? small);
  const unit = /month|week|day/i.exec(text)?.[0] ?? 'year';
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** Every party, and the first date of a start or a signing, the first term and the first law. */
export function answersIn(rules: Record<string, RuleResult>): string[] {
  const shown = ([value]: Binding[] = []): string =>
    value ? String('text' in value ? value.text : value.value) : '';
  const values = (rule: string, name: string, kinds = ['']): string[] =>
    rules[rule]!.matches.filter(({ Kind }) => kinds.includes(shown(Kind)))
      .map((row) => ({ row, start: ((row.Date ?? row[name])![0] as Span).start }))
      .sort((a, b) => a.start - b.start)
      .map(({ row }) => shown(row[name]));
  const found = [
    values('contract_party', 'Party'),
    values('contract_date', 'Value', ['start', 'signed']).slice(0, 1),
    values('contract_period', 'Period', ['term']).slice(0, 1).map(termOf),
    values('contract_law', 'Place').slice(0, 1),
  ];
  return [...new Set(KEYS.flatMap((key, at) => found[at]!.map((text) => `${key}=${plain(text)}`)))];
}

export function scoresOf(source: string, pairs: [labels: string[], found: string[]][]): Measure[] {
  const f1 = (key: string): number => {
    const tally = new Tally();
    const only = (items: string[]) => items.filter((item) => item.startsWith(key));
    for (const [labels, found] of pairs) tally.add(only(labels), only(found));
    return tally.f1;
  };
  return [
    { measure: `F1, ${pairs.length} agreements from ${source}`, value: f1(''), target: 82 },
    ...KEYS.map((key) => ({ measure: `  ${key}`, value: f1(key) })),
  ];
}

/** Scores the contracts pack on Kleister NDA. */
export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const analyzer = await createAnalyzer({ workers: 1, timeLimitMs: 60_000 });
  const answers = async (text: string | Buffer): Promise<string[]> => {
    const { response } = await analyzer.analyze({ text, ruleSets: ['contracts'] });
    return answersIn(response.customAnnotationOutput!.rules);
  };
  const [fromText, fromPdf]: [string[], string[]][][] = [[], []];
  try {
    for (const { text, pdf, labels } of agreementsOf(dataFolder, split)) {
      fromText!.push([labels, await answers(text)]);
      if (existsSync(pdf)) fromPdf!.push([labels, await answers(readFileSync(pdf))]);
    }
  } finally {
    await analyzer.close();
  }
  return [...scoresOf('text', fromText!), ...scoresOf('PDF', fromPdf!)];
}
