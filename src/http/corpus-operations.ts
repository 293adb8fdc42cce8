import { z } from 'zod';
import { addRequest, documentRequest, queryRequest } from '../corpus/request.js';
import { JSON_LINES } from './corpus-routes.js';
import { answer, type Operation } from './openapi-operation.js';
import {
  analyzeResult,
  diagnostic,
  failure,
  holding,
  list,
  match,
  outcome,
  ruleOutput,
  ruleSets,
  success,
  text,
  whole,
} from './response-schemas.js';

z.globalRegistry
  .add(addRequest, { id: 'AddDocumentsRequest' })
  .add(documentRequest, { id: 'DocumentRequest' })
  .add(queryRequest, { id: 'QueryRequest' });

const summary = { name: text, documents: whole };
const byRule = z.record(text, whole);
const matches = z.record(text, z.array(match)).optional();

const totals = {
  added: whole,
  replaced: whole,
  unchanged: whole,
  failed: whole,
  failures: list({ id: text, code: text, error: text }),
};
const added = holding('AddedDocuments', totals);
const partlyAdded = failure
  .extend({ response: z.strictObject(totals) })
  .meta({ id: 'PartlyAddedDocuments' });

const documentResult = z.union([
  analyzeResult.extend({ id: text, text: text.optional(), gained: matches, lost: matches }),
  failure.extend({ id: text }),
]);

const queryResult = outcome(
  z.strictObject({
    totals: z.strictObject({
      documents: whole,
      searched: whole.describe('Those that the index could not rule out.'),
      matched: whole,
      failed: whole,
      matches: byRule,
      gained: byRule.optional(),
      lost: byRule.optional(),
    }),
    documents: z.array(documentResult),
    next: whole.optional().describe('The offset of the next page.'),
    counts: list({ rule: text, value: text, matches: whole, documents: whole }).optional(),
    across: ruleOutput.optional(),
    diagnostics: z.array(diagnostic),
    ruleSets,
  }),
).meta({ id: 'QueryResult' });

const keptText = holding('CorpusDocument', {
  id: text,
  text,
  metadata: documentRequest.shape.metadata,
  referenceDate: text.optional(),
  layers: z.array(text),
});

const done = (summary: string): Operation => ({
  summary,
  responses: { 200: answer('Done.', success) },
});
const gives = (summary: string, schema: z.ZodType): Operation => ({
  summary,
  responses: { 200: answer('Done.', schema) },
});
const found = answer(
  `The totals and a page. With "Accept: ${JSON_LINES}", a line for each document, and then this.`,
  queryResult,
) as { content: object };

export const CORPUS_OPERATIONS: Record<string, Record<string, Operation>> = {
  '/corpora': { get: gives('List the corpora', holding('CorpusList', { corpora: list(summary) })) },
  '/corpora/{name}': {
    get: gives('How many documents a corpus has', holding('Corpus', summary)),
    delete: done('Delete a corpus'),
  },
  '/corpora/{name}/documents': {
    post: {
      summary: 'Annotate documents and add them, making the corpus if there is none',
      body: { 'application/json': addRequest },
      example: { documents: [{ id: 'first', text: 'Initech bought Globex.' }] },
      responses: {
        200: answer('All are stored.', added),
        422: answer('Some could not be added. The others are stored.', partlyAdded, failure),
      },
      failures: [429],
    },
  },
  '/corpora/{name}/documents/{id}': {
    put: {
      ...gives('Add or replace one document', added),
      body: { 'application/json': documentRequest, 'multipart/form-data': documentRequest },
      example: { text: 'Initech bought Globex.' },
      failures: [429],
    },
    get: gives("A document's text", keptText),
    delete: done('Remove one document'),
  },
  '/corpora/{name}/query': {
    post: {
      summary: 'Run rules on every document of a corpus',
      body: { 'application/json': queryRequest, 'multipart/form-data': queryRequest },
      example: { rules: 'deal(Verb) :- lemma(Verb, buy).' },
      isPaged: true,
      responses: {
        200: { ...found, content: { ...found.content, [JSON_LINES]: {} } },
        422: answer(
          'The rules did not compile, or did not finish in some document.',
          queryResult,
          failure,
        ),
      },
      failures: [429],
    },
  },
};
