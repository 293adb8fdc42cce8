import type { Request, RequestHandler } from 'express';
import { InputError } from '../../errors/input-error.js';
import { asciiJson } from '../../pipeline/render/ascii-json.js';
import { secondsSince } from '../../pipeline/seconds.js';
import type { Upload } from '../../pool/upload.js';
import { quoted } from '../../store/ids.js';
import { openStore } from '../../store/open-store.js';
import type { Page, Store } from '../../store/store.js';
import { type Caller, callerOf } from '../callers.js';
import { readUrlEncoded } from '../forms.js';
import { readBody } from '../read-body.js';
import { parseSent, readUpload } from '../read-fields.js';
import { contextOf, pathPart, type Service } from '../route.js';

const DEFAULT_PAGE = 20;
/** The clients read numbers as 32 bits. */
export const MAX_INT = 2 ** 31 - 1;
const MAX_PAGE = 100_000;

export interface Call {
  request: Request;
  caller: Caller;
  store: Store;
  /** The dictionary or classifier in the path. */
  id: string;
}

/** Checks the key, and puts what `answer` gives into TextRazor's envelope. */
export function managed(
  service: Service,
  answer: (call: Call) => Promise<unknown>,
): RequestHandler {
  return async (request, response) => {
    const started = performance.now();
    const caller = await callerOf(service, request);
    const store = await openStore(service.pool.settings.data);
    const body = await answer({ request, caller, store, id: pathPart(request, 'id') });
    response
      .type('json')
      .send(asciiJson({ ...(body as object), time: secondsSince(started), ok: true }));
  };
}

export async function upload(service: Service, kind: Upload['kind'], call: Call): Promise<void> {
  const { request, caller, id } = call;
  const { owner, run } = contextOf(service, caller.owner, request.res!);
  const body = await readBody(request, service);
  const { text, filename } = itemInForm(request, body) ?? (await readUpload(request, body));
  const name = filename || `body${endingOf(request, text)}`;
  await run({ kind: 'upload', request: { kind, owner, id, text, name } });
}

/** One entry or category, sent as a form. Its fields tell, since curl calls any body a form. */
function itemInForm(
  request: Request,
  body: Buffer,
): { text: string; filename: string } | undefined {
  const start = body.toString('latin1', 0, 2 ** 18);
  const isItem = /^(?:[\w.%[\]]+=[^&\n]*&){0,9}(?:text|id|categoryId|query)=[^\n]*\n?$/.test(start);
  if (!isItem || request.is(['text/*', 'multipart'])) return undefined;
  const fields = readUrlEncoded(body, request.get('Content-Type'));
  if (new Set(fields.map(({ name }) => name)).size < fields.length)
    throw new InputError('bad_field', 'A form holds one item. Send several as a JSON list.');
  const values = fields.map(({ name, value }) => [
    name,
    name === 'data' && value ? parseSent(value, 'The field "data"') : value || undefined,
  ]);
  return { text: JSON.stringify([Object.fromEntries(values)]), filename: 'The form' };
}

/** Neither curl nor the Python client says what it sends. */
function endingOf(request: Request, text: string): string {
  if (/csv|tab-separated/i.test(request.get('Content-Type') ?? '')) return '.csv';
  if (request.is(['json', '+json']) || /^\s*[[{]/.test(text)) return '.json';
  // A faulty table would otherwise be stored as a list of odd phrases.
  return !request.is('text/plain') && /[,;|]\S/.test(text) ? '.csv' : '';
}

export function pageOf({ query }: Request): Required<Page> {
  const read = (name: string, initial: number): number => {
    const given = query[name] || String(initial);
    if (typeof given === 'string' && /^\d+$/.test(given)) return Number(given);
    throw new InputError('bad_field', `"${name}" must be a whole number, 0 or more.`);
  };
  return {
    offset: Math.min(read('offset', 0), MAX_INT),
    limit: Math.min(read('limit', DEFAULT_PAGE), MAX_PAGE),
  };
}

/** The entry or category in the path. The Java client writes a space there as "+". */
export async function itemInPath<Item>(
  { request, id }: Call,
  find: (itemId: string) => Promise<Item | undefined>,
): Promise<Item> {
  const itemId = pathPart(request, 'item');
  const written = request.path.split('/').findLast(Boolean)!;
  const item =
    (await find(itemId)) ?? (await find(decodeURIComponent(written.replaceAll('+', ' '))));
  if (item) return item;
  throw new InputError(
    'not_found',
    `${quoted(id)} has no ${quoted(itemId)}. Its /_all lists what it has.`,
  );
}
