// The pack `companies` on company news of 2017, against the labels in company-news.tsv.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { splitList } from '../src/data/rows.js';
import { readGzipped } from './archive.js';
import { fits } from './company-names.js';
import type { Measure } from './measure.js';
import { Hits, runOnTexts } from './run-rules.js';

/** The set has spaces round every token. */
const JOINS: [RegExp, string][] = [
  [/` ` /g, '"'],
  [/ ' '/g, '"'],
  [/ (['’]) (s|ll|re|ve|m|d)\b/g, '$1$2'],
  [/ (n't|[,.;:%)?!])/g, '$1'],
  [/([($]) /g, '$1'],
  [/\b([A-Z]{1,2}) & ([A-Z])\b/g, '$1&$2'],
  [/- -/g, '--'],
];

function readArticles(dataFolder: string): [id: string, text: string][] {
  const rows: Record<string, string>[] = parse(
    readGzipped(join(dataFolder, 'events/sentivent/dataset_event_subtype.tsv.gz')),
    { columns: true, delimiter: '\t', relax_quotes: true },
  );
  const ids = new Set(
    rows.filter((row) => /Merger|Employment/.test(row.types_event!)).map((row) => row.document_id!),
  );
  return [...ids].map((id) => {
    const sentences = rows.filter((row) => row.document_id === id).map((row) => row.text!);
    return [
      id,
      JOINS.reduce(
        (text, [pattern, joined]) => text.replace(pattern, joined),
        sentences.join('\n\n'),
      ),
    ];
  });
}

export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const labels = readFileSync(new URL('company-news.tsv', import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  const articles = readArticles(dataFolder);
  const found = await runOnTexts(
    { ruleSets: ['companies'] },
    articles.map(([, text]) => text),
  );
  const [deals, jobs] = [new Hits(), new Hits()];
  for (const [at, [id]] of articles.entries()) {
    const own = labels
      .filter(([article]) => article === id)
      .map(([, kind, ...names]) => ({ kind, names: names.map(splitList) }));
    deals.add(
      own.filter(({ names }) => names.length === 2),
      found[at]!.company_deal!,
      ({ kind, names }, { Buyer, Target }) =>
        fits(names, [Buyer!, Target!]) || (kind === 'merges' && fits(names, [Target!, Buyer!])),
    );
    jobs.add(
      own.filter(({ names }) => names.length === 1),
      found[at]!.job_change!,
      ({ kind, names }, { Person, Change }) => kind === Change && fits(names, [Person!]),
    );
  }
  return [
    ...deals.measures('buyer and target', 82, 68),
    ...jobs.measures('person and change', 82, 68),
  ];
}
