import { z } from 'zod';
import type { Layer } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import { refuseOtherFormats } from '../input/encoding.js';
import type { UnreadFile } from '../input/formats/read-file.js';
import type { CleanOptions } from '../input/html/clean.js';
import { type Source, shorten } from '../prolog/diagnostics.js';
import { ENGINE_NAMES } from '../prolog/engines/engine.js';
import { fileIn, openFile } from './given-file.js';
import { EXTRACTORS } from './render/extractors.js';
import type { Settings } from './settings.js';

const MAX_NAMES = 100_000;
const MAX_METADATA_KEYS = 10_000;
const MAX_METADATA_BYTES = 2 ** 20;

const SEND_AS_FILE =
  'Upload a PDF or a .docx file in a form, or send it with "encoding": "base64". Save any other as text.';
const REFERENCE_DATE = 'expected a day such as 2024-03-05, or "document"';

export const CLEANUPS = ['raw', 'stripTags', 'cleanHTML'] as const;

export const names = z
  .union([z.string(), z.array(z.string())], 'expected a list of names, or names joined by commas')
  .transform((given) =>
    [given]
      .flat()
      .join()
      .split(',', MAX_NAMES + 1),
  )
  .refine(({ length }) => length <= MAX_NAMES, `it has over ${MAX_NAMES} names`)
  .transform((all) => [...new Set(all.map((name) => name.trim()))].filter(Boolean));

const source = z.strictObject({
  name: z.string().max(1000),
  text: z.string(),
  imported: z.boolean().optional().describe('It is only there for another to import by its name.'),
  ruleSet: z.string().max(1000).optional().describe('It stands in for the rule set of this name.'),
});

const rules = z
  .union(
    [z.string(), z.array(source).max(1000)],
    'expected Prolog source as text, or a list of {name, text}',
  )
  .transform((given): Source[] =>
    typeof given === 'string' ? [{ name: 'rules', text: given }] : given,
  )
  .describe('Prolog source, or several named files that make one program.');

const ruleSets = names
  .default([])
  .describe('Rule sets, each as name or name@version. With `rules` they make one program.');

const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const engine = z.enum(ENGINE_NAMES).default('swi').describe('The Prolog engine.');

export const analyzeRequest = z.strictObject({
  text: z
    .string()
    .min(1, 'it is empty')
    .optional()
    .describe('The document. In a form it may be a file.'),
  filename: z
    .string()
    .max(4096)
    .optional()
    .describe("The document's name, which may tell its format."),
  encoding: z
    .literal('base64')
    .optional()
    .describe("Says that `text` is a file's bytes in base64."),
  url: z.string().min(1, 'it is empty').max(8192).optional().describe('Where to fetch it instead.'),
  cleanup: z
    .enum(CLEANUPS)
    .optional()
    .describe(
      'How to read HTML. Left out: cleanHTML for a fetched or uploaded web page, and otherwise raw.',
    ),
  rules: rules.optional(),
  ruleSets,
  extractors: names
    .optional()
    .describe(
      'The rules and built-in extractors to run. Left out: every rule without arguments, and every other rule that has a body and that no other rule calls.',
    ),
  redact: names
    .optional()
    .describe(
      "Rules whose matches are replaced by the rule's name in `redactedText`. They count as named in `extractors`.",
    ),
  metadata: z
    .record(
      z.string(),
      z.union([scalar, z.array(scalar)], 'expected text, a number, a boolean or a list of those'),
    )
    .default({})
    .describe('Values for meta/2.'),
  engine,
  explain: z.boolean().default(false).describe('Adds why each rule matched, or why not.'),
  explainAt: z
    .strictObject({ start: z.int().min(0), end: z.int().min(0) })
    .optional()
    .describe('Explains why each rule has no match at these offsets, whatever it has elsewhere.'),
  offsets: z.enum(['codepoints', 'utf16']).default('codepoints').describe('What offsets count.'),
  dictionaries: names.default([]).describe('Ids of dictionaries whose entries become entities.'),
  classifiers: names.default([]).describe('Ids of classifiers to run.'),
  referenceDate: z
    .union([z.iso.date(REFERENCE_DATE), z.literal('document')], { error: REFERENCE_DATE })
    .optional()
    .describe(
      'The day from which "yesterday" is counted, or document for the date of a mail or a page.',
    ),
  language: z.literal('eng').optional().describe('Reads the text as English, without detection.'),
});

export const checkRequest = z.strictObject({ rules, ruleSets, engine });

/** What a caller sends to be analysed. */
export type AnalyzeRequest = Omit<z.input<typeof analyzeRequest>, 'text'> & {
  /** The document, or the bytes of its file. */
  text?: string | Uint8Array;
};
export type CheckRequest = z.input<typeof checkRequest>;

/** A checked request, with what a caller cannot set through its fields. */
export interface Analysis extends z.output<typeof analyzeRequest> {
  /** Empty until the URL is fetched, and where there is a `file`. */
  text: string;
  file?: UnreadFile;
  isMarkdown?: boolean;
  owner?: string;
  cleaning?: CleanOptions;
  maxCategories?: number;
  /** Layers to show beside those of the extractors. */
  shows?: Layer[];
}

export type Check = z.output<typeof checkRequest>;

export function readAnalysis(given: unknown, settings: Settings): Analysis {
  refuseManyKeys((given as AnalyzeRequest | null)?.metadata);
  const sent = (given as AnalyzeRequest | null)?.text;
  const isBytes = sent instanceof Uint8Array;
  const fields = parseFields(analyzeRequest, isBytes ? { ...given!, text: undefined } : given);
  const file = sent === undefined ? undefined : fileIn(sent, fields);
  const request = {
    ...fields,
    ...redaction(fields),
    ...(file && openFile(file, fields.cleanup, settings)),
  };
  const { text = '', url, cleanup = 'raw' } = request;
  if (url === undefined && !request.file && text.trim() === '') throw noText();
  if (url !== undefined && (request.file || text !== ''))
    throw new InputError('bad_request', 'The request has both "text" and "url". Send one of them.');
  refuseOtherFormats(text, 'The text', SEND_AS_FILE);
  // Tau's lower limit is for what is left after cleaning.
  refuseLongText(text, cleanup === 'raw' ? request.engine : 'swi', settings);
  refuseOver(
    'metadata',
    Buffer.byteLength(JSON.stringify(request.metadata)),
    MAX_METADATA_BYTES,
    'Send fewer values.',
  );
  refuseLongRules(request.rules ?? [], settings);
  return { ...request, text };
}

/** The rules that redact must run. */
function redaction({
  redact,
  extractors = [],
}: z.output<typeof analyzeRequest>): Partial<Analysis> {
  if (!redact) return {};
  if (redact.length === 0 || redact.some((name) => EXTRACTORS.has(name)))
    throw new InputError(
      'bad_field',
      `The field "redact" takes the names of rules, such as person in: person(E) :- entity_type(E, 'Person').`,
    );
  return { extractors: [...new Set([...extractors, ...redact])] };
}

/** Before the schema is asked, since it describes every faulty value at length. */
function refuseManyKeys(metadata: unknown): void {
  if (typeof metadata !== 'object' || Object.keys(metadata ?? {}).length <= MAX_METADATA_KEYS)
    return;
  throw new InputError('too_large', `"metadata" has over ${MAX_METADATA_KEYS} keys. Send fewer.`);
}

export function refuseLongText(text: string, engine: Analysis['engine'], settings: Settings): void {
  const isTau = engine === 'tau' && settings.maxTauTextBytes < settings.maxTextBytes;
  const advice = isTau ? 'Use the default engine, or split the text.' : 'Split it into parts.';
  const limit = isTau ? settings.maxTauTextBytes : settings.maxTextBytes;
  refuseOver('text', Buffer.byteLength(text), limit, advice);
}

function noText(): InputError {
  return new InputError(
    'empty_text',
    'The text is empty or missing. Send the document in "text", or its address in "url".',
  );
}

export function readCheck(given: unknown, settings: Settings): Check {
  const request = parseFields(checkRequest, given);
  refuseLongRules(request.rules, settings);
  return request;
}

export function refuseLongRules(sources: Source[], { maxRulesBytes }: Settings): void {
  const bytes = sources.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  refuseOver('rules', bytes, maxRulesBytes, 'Move long lists of names into a dictionary.');
}

function refuseOver(field: string, bytes: number, limit: number, advice: string): void {
  if (bytes > limit)
    throw new InputError(
      'too_large',
      `"${field}" has ${bytes} bytes, and the limit is ${limit}. ${advice}`,
    );
}

/** Checks a request's fields, and names the one that is wrong. */
export function parseFields<Schema extends z.ZodObject>(
  schema: Schema,
  given: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const fields = Object.keys(schema.shape);
  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys' || issue.path.length > 0) continue;
    const close = nearest(issue.keys[0]!, fields);
    const hint = close ? `Did you mean "${close}"?` : `The fields are: ${fields.join(', ')}.`;
    throw new InputError(
      'unknown_field',
      `There is no field ${JSON.stringify(shorten(issue.keys[0]!, 60))}. ${hint}`,
    );
  }
  const [{ path, message }] = issues as [z.core.$ZodIssue];
  if (path.length === 0)
    throw new InputError(
      'bad_request',
      `The request must be an object with the fields ${fields.join(', ')}.`,
    );
  const value = (given as Record<string, unknown>)[path[0] as string];
  if (path[0] === 'text' && !value) throw noText();
  const reason = value === undefined ? 'it is missing' : message.replace(/^Invalid \w+: /, '');
  throw new InputError(
    'bad_field',
    `The field "${shorten(path.join('.'), 80)}" is wrong: ${reason}.`,
  );
}
