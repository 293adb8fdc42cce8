import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { InputError } from '../errors/input-error.js';
import { isAddressList } from '../input/web/addresses.js';
import { defaultDataFolder } from './data-folder.js';

const MEGABYTE = 2 ** 20;

const count = (initial: number, description: string, max = 2 ** 31 - 1) =>
  z.coerce.number().int().min(1).max(max).default(initial).describe(description);

/** Each is an option of `createAnalyzer`, a flag (`--time-limit-ms`) and a variable (`HORNBOOK_TIME_LIMIT_MS`). */
export const analyzerSettings = z.strictObject({
  data: z.string().min(1).default(defaultDataFolder).describe('the folder of stored data'),
  workers: count(availableParallelism(), 'worker processes, one for each core unless set', 256),
  timeLimitMs: count(3000, "the time for all of a request's rules", 86_400_000),
  memoryLimitMb: count(500, "the memory for a request's rules", 1800),
  annotateLimitMs: count(60_000, 'the time for annotating, beside that for the rules', 86_400_000),
  maxTextBytes: count(2 * MEGABYTE, 'the size of a text, as UTF-8', 64 * MEGABYTE),
  maxTauTextBytes: count(100 * 1024, 'the size of a text on the tau engine', 64 * MEGABYTE),
  maxFileBytes: count(32 * MEGABYTE, 'the size of a PDF, a Word file or a mail', 256 * MEGABYTE),
  maxUnpackedBytes: count(64 * MEGABYTE, 'what a PDF or a Word file unpacks to', 256 * MEGABYTE),
  maxPages: count(2000, 'the pages of a PDF'),
  maxRulesBytes: count(2 * MEGABYTE, "the size of a request's rules", 32 * MEGABYTE),
  maxPrintedBytes: count(MEGABYTE, 'what the rules may print', 64 * MEGABYTE),
  maxAnswerBytes: count(100 * MEGABYTE, 'the size of an answer', 500 * MEGABYTE),
  maxMatches: count(100_000, "the matches of all of a request's rules"),
  urlAddresses: z
    .string()
    .refine(isAddressList, 'expected "none", or "public", addresses and ranges joined by commas')
    .default('public')
    .describe('where URLs may lead: none, or a list such as public,10.1.0.0/16'),
  downloadLimitMs: count(15_000, 'the time for fetching a URL', 86_400_000),
  maxDownloadBytes: count(10 * MEGABYTE, 'the size of what a URL gives', 64 * MEGABYTE),
  maxRedirects: z.coerce.number().int().min(0).max(50).default(5).describe("a URL's redirects"),
  maxQueue: count(1024, 'requests that may wait for a worker'),
  maxQueueBytes: count(256 * MEGABYTE, 'the size of all waiting requests'),
});

export type Settings = z.output<typeof analyzerSettings>;

/** Checks settings, and names the one that is wrong. */
export function readSettings<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
  nameOf: (key: string) => string = (key) => key,
): z.output<Schema> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) =>
    path[0] ? `${nameOf(String(path[0]))}: ${message}.` : `${message}.`,
  );
  throw new InputError('bad_setting', faults.join(' '));
}
