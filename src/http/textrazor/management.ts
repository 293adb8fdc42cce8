import type { Request, RequestHandler } from 'express';
import { InputError } from '../../errors/input-error.js';
import { asciiJson } from '../../pipeline/render/ascii-json.js';
import { secondsSince } from '../../pipeline/seconds.js';
import type { Upload } from '../../pool/upload.js';
import { quoted } from '../../store/ids.js';
import { openStore } from '../../store/open-store.js';
import type { Page, Store } from '../../store/store.js';
import { type Caller, callerOf } from '../callers.js';
import { readBody } from '../read-body.js';
import { readUpload } from '../read-fields.js';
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
  const { settings, owner, signal } = contextOf(service, caller.owner, request.res!);
  const { text, filename } = await readUpload(request, await readBody(request, settings));
  const name = filename || `body${endingOf(request, text)}`;
  await service.pool.run({ kind: 'upload', request: { kind, owner, id, text, name } }, signal);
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
