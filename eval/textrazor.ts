import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { serverSettings, startServer } from '../src/http/server.js';
import type { Measure } from './measure.js';

type Call = [method: string, path: string, body?: unknown];

/** Only an imported knowledge base has these, as docs/textrazor.md says. */
const LISTED_GAP = /\.freebaseId: /;

const ANALYSIS: Call = [
  'POST',
  '/',
  {
    text: 'Spain said on 3 May 2012 that the BBC had sold a large stake in British Airways for $2 million. The airline told investors that its profits fell.',
    extractors: 'words,entities,topics,phrases,relations,entailments,senses',
  },
];

/** What gives our counterpart of each recorded management body, in an order that works. */
const MANAGEMENT: Record<string, Call> = {
  analyseResponseBody: ANALYSIS,
  accountResponseBody: ['GET', '/account/'],
  dictCreateResponseBody: ['PUT', '/entities/d', {}],
  addEntries: ['POST', '/entities/d/', [{ id: '1', text: 'golf' }]],
  dictGetDictionariesBody: ['GET', '/entities/'],
  dictGetDictBody: ['GET', '/entities/d'],
  dictGetDictEntriesBody: ['GET', '/entities/d/_all'],
  dictGetDictEntryBody: ['GET', '/entities/d/1'],
  dictDeleteResponseBody: ['DELETE', '/entities/d'],
  catCreateResponseBody: ['PUT', '/categories/c', [{ categoryId: '1', query: "concept('golf')" }]],
  catGetCategoriesResponseBody: ['GET', '/categories/c/_all'],
  catGetResponseBody: ['GET', '/categories/c/1'],
  catDeleteResponseBody: ['DELETE', '/categories/c'],
};

/** Looks for every field of TextRazor's recorded responses, with its type, in a live server's. */
export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const folder = join(dataFolder, 'other', 'textrazor-responses');
  const ours = await inEmptyFolder(ourFields);
  const recorded = readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')))
    .flatMap((json) => Object.entries('response' in json ? { analyseResponseBody: json } : json));
  const wanted = new Set(recorded.flatMap(([name, body]) => fieldsOf(body, name)));
  const missing = [...wanted].filter((field) => !ours.has(field));
  for (const field of missing) console.error(`  missing: ${field}`);
  const unexplained = missing.filter((field) => !LISTED_GAP.test(field));
  const without = ({ length }: string[]): number => 100 * (1 - length / wanted.size);
  return [
    { measure: `of ${wanted.size} recorded fields, % given`, value: without(missing) },
    { measure: '% given, or listed as a gap', value: without(unexplained), target: 100 },
  ];
}

async function ourFields(data: string): Promise<Set<string>> {
  const settings = serverSettings.parse({ data, port: 0, workers: 1, logLevel: 'error' });
  const server = await startServer(settings);
  const fields: string[] = [];
  try {
    for (const [name, [method, path, body]] of Object.entries(MANAGEMENT)) {
      const response = await fetch(server.url + path, { method, body: JSON.stringify(body) });
      fields.push(...fieldsOf(await response.json(), name));
    }
  } finally {
    await server.close();
  }
  return new Set(fields);
}

/** Such as `body.entities[].id: number`. */
function fieldsOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  const members = value && typeof value === 'object' ? Object.entries(value) : [];
  if (members.length === 0) return [`${path}: ${value === null ? 'null' : typeof value}`];
  return members.flatMap(([name, member]) => fieldsOf(member, `${path}.${name}`));
}
