import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { type Analyzer, createAnalyzer } from '../src/pool/analyzer.js';
import type { Literal, Span } from '../src/prolog/solve/output.js';
import { type Measure, type Split, Tally } from './measure.js';

const SCOPES = ['negated', 'conditional', 'historical'] as const;
const RULES = [
  'phrase_at(M) :- meta(phrase, Phrase), mention(M, Phrase).',
  'is_found(M) :- phrase_at(M).',
  ...SCOPES.map((scope) => `is_${scope}(M) :- phrase_at(M), ${scope}(M).`),
].join('\n');

/** A phrase in its sentence, and the scopes that it is labelled with. */
interface Row {
  text: string;
  phrase: string;
  scopes: string[];
}

/** Sections with an even ID are for tuning. */
export function noteSections(dataFolder: string, split: Split) {
  const path = join(dataFolder, 'clinical/mts-dialog/MTS-Dialog-TrainingSet.csv.gz');
  return parse<Record<string, string>>(gunzipSync(readFileSync(path)), { columns: true })
    .map((row) => ({ id: Number(row.ID), header: row.section_header!, text: row.section_text! }))
    .filter(({ id }) => (id % 2 === 0) === (split === 'dev'));
}

/** The kit names no documents, so it is split by sentence. */
function kitRows(dataFolder: string, split: Split): Row[] {
  const path = join(dataFolder, 'clinical/negex/rsAnnotations-1-120-random.txt');
  const isDev = (text: string): boolean =>
    createHash('sha1')
      .update(text.toLowerCase().replace(/[^a-z]/g, ''))
      .digest()[0]! %
      2 ===
    0;
  return readFileSync(path, 'latin1')
    .trim()
    .split(/\r?\n/)
    .map((line): Row => {
      const [, , phrase, text, denial, time] = line.split('\t');
      const holds = [denial === 'Negated', time === 'Not particular', time === 'Historical'];
      return { text: text!, phrase: phrase!, scopes: SCOPES.filter((_, at) => holds[at]) };
    })
    .filter(({ text }) => isDev(text) === (split === 'dev'));
}

/** The kit has few conditions, so conditions.tsv labels more. */
function conditionRows(dataFolder: string, split: Split): Row[] {
  const texts = new Map(noteSections(dataFolder, split).map(({ id, text }) => [`${id}`, text]));
  return readFileSync(new URL('conditions.tsv', import.meta.url), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([id]) => texts.has(id!))
    .map(([id, phrase, label]) => ({
      text: texts.get(id!)!,
      phrase: phrase!,
      scopes: label === 'yes' ? ['conditional'] : [],
    }));
}

/** The kit writes the occurrence that it means in capitals. */
async function scopesFound(analyzer: Analyzer, { text, phrase }: Row): Promise<string[]> {
  const { response } = await analyzer.analyze({
    text,
    rules: RULES,
    metadata: { phrase },
    language: 'eng',
  });
  const { rules } = response.customAnnotationOutput!;
  const places = (rule: string) => rules[rule]!.matches.map(({ M }) => M![0] as Span);
  const all = places('is_found');
  const meant = all.findLast((place) => place.text === place.text.toUpperCase()) ?? all[0];
  return SCOPES.filter((scope) =>
    places(`is_${scope}`).some(({ start }) => start === meant?.start),
  );
}

async function f1Of(analyzer: Analyzer, rows: Row[]): Promise<(scope: string) => number> {
  const found: string[][] = [];
  for (const row of rows) found.push(await scopesFound(analyzer, row));
  return (scope) => {
    const tally = new Tally();
    const only = (scopes: string[]) => scopes.filter((name) => name === scope);
    for (const [at, { scopes }] of rows.entries()) tally.add(only(scopes), only(found[at]!));
    return tally.f1;
  };
}

/** The share of the clinical pack's findings in these texts that it gives to a relative. */
async function familyShare(analyzer: Analyzer, texts: string[]): Promise<number> {
  const statuses: unknown[] = [];
  for (const text of texts) {
    const { response } = await analyzer.analyze({ text, ruleSets: ['clinical'], language: 'eng' });
    const { rules } = response.customAnnotationOutput!;
    statuses.push(...rules.finding!.matches.map(({ Status }) => (Status![0] as Literal).value));
  }
  return (100 * statuses.filter((found) => found === 'family').length) / statuses.length;
}

export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const analyzer = await createAnalyzer({ workers: 1, timeLimitMs: 60_000 });
  const under = (...headers: string[]): string[] =>
    noteSections(dataFolder, split)
      .filter(({ header }) => headers.includes(header))
      .map(({ text }) => text);
  try {
    const rows = kitRows(dataFolder, split);
    const kit = await f1Of(analyzer, rows);
    const widened = await f1Of(analyzer, [...rows, ...conditionRows(dataFolder, split)]);
    const family = under('FAM/SOCHX').map((text) => `FAMILY HISTORY: ${text}`);
    return [
      {
        measure: `denied: F1 on ${rows.length} rows of the NegEx kit`,
        value: kit('negated'),
        target: 98,
      },
      { measure: 'past: F1', value: kit('historical'), target: 72 },
      { measure: 'conditional: F1', value: kit('conditional') },
      {
        measure: 'conditional: F1 with rows of MTS-Dialog',
        value: widened('conditional'),
        target: 90,
      },
      {
        measure: 'findings under FAMILY HISTORY given as family, %',
        value: await familyShare(analyzer, family),
        target: 97,
      },
      {
        measure: "the patient's findings not given as family, %",
        value: 100 - (await familyShare(analyzer, under('GENHX', 'PASTMEDICALHX'))),
        target: 95,
      },
    ];
  } finally {
    await analyzer.close();
  }
}
