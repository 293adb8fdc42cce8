import { z } from 'zod';
import { InputError } from '../errors/input-error.js';
import { type AnalyzeRequest, analyzeRequest, parseFields } from '../pipeline/request.js';
import { quoted } from '../store/ids.js';

export const MAX_ID_BYTES = 1024;
const MAX_PAGE = 10_000;

const { shape } = analyzeRequest;
const whole = z.int().min(0);

/** The fields of `/analyze` that say what a document is and how to read it. */
export const documentRequest = analyzeRequest.pick({
  text: true,
  url: true,
  filename: true,
  encoding: true,
  cleanup: true,
  metadata: true,
  language: true,
  referenceDate: true,
});

export const addRequest = z.strictObject({
  documents: z
    .array(documentRequest.extend({ id: z.string().describe('Names it within the corpus.') }))
    .describe('One whose id is there already takes its place.'),
});

export const queryRequest = analyzeRequest
  .pick({
    rules: true,
    ruleSets: true,
    extractors: true,
    redact: true,
    engine: true,
    explain: true,
    offsets: true,
    dictionaries: true,
    classifiers: true,
  })
  .extend({
    metadata: shape.metadata.describe("Values for meta/2, under each document's own."),
    referenceDate: z.iso.date().optional().describe('For documents that were added without one.'),
    countBy: z.string().optional().describe("An argument's name. Counts the matches by its value."),
    against: shape.rules.describe('Earlier rules. Only matches gained and lost are then listed.'),
    across: shape.rules.describe(
      'Rules that run once, over a found(Document, Goal) for each match.',
    ),
    withText: z
      .boolean()
      .default(false)
      .describe("Adds each document's `text`, to which offsets refer."),
    everyDocument: z.boolean().default(false).describe('Lists the documents without a match too.'),
    offset: whole.default(0).describe('How many of the listed documents to pass over.'),
    limit: whole
      .max(MAX_PAGE)
      .optional()
      .describe('How many to give. Left out: 100, or in a stream all.'),
    part: z
      .strictObject({ index: whole, of: whole.min(1) })
      .refine(({ index, of }) => index < of, 'index counts from 0, and must be less than "of"')
      .optional()
      .describe(
        'Searches one of so many parts of the corpus, for splitting a query among servers.',
      ),
  });

/** A document to add to a corpus. */
export type CorpusDocument = Pick<AnalyzeRequest, keyof typeof documentRequest.shape> & {
  id: string;
};
/** What a caller asks of a corpus. */
export type QueryRequest = z.input<typeof queryRequest>;
export type Query = z.output<typeof queryRequest>;

export function readQuery(given: unknown): Query {
  const query = parseFields(queryRequest, given);
  const refuse = (message: string): never => {
    throw new InputError('bad_request', message);
  };
  const hasRules = query.rules !== undefined || query.ruleSets.length > 0;
  if (!hasRules && (query.against || query.across || query.countBy !== undefined))
    refuse('There are no rules to compare, count or reason across. Give "rules" or "ruleSets".');
  if (!hasRules && !query.extractors?.length && query.classifiers.length === 0)
    refuse('The query asks for nothing. Give "rules", "ruleSets", "extractors" or "classifiers".');
  if (query.across && query.part) refuse('"across" needs the whole corpus. Leave out "part".');
  return query;
}

export function checkDocumentId(id: unknown): asserts id is string {
  const isText = typeof id === 'string' && id !== '';
  if (isText && id.isWellFormed() && !id.includes('\0') && Buffer.byteLength(id) <= MAX_ID_BYTES)
    return;
  const advice = `Give each an "id": text of 1 to ${MAX_ID_BYTES} bytes, without a NUL.`;
  throw new InputError(
    'invalid_id',
    `${isText ? `${quoted(id)} cannot name a document.` : 'A document has no id.'} ${advice}`,
  );
}
