import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { isIP } from 'node:net';
import type { CookieJar } from 'tough-cookie';
import { InputError } from '../../errors/input-error.js';
import { inflate } from '../inflate.js';
import { addressPolicy } from './addresses.js';
import { type Page, readPage } from './page-text.js';
import { refreshTarget } from './refresh.js';

/** How a server keeps count of bytes on their way in. */
export interface Intake {
  add(bytes: number): void;
  /** Runs work that multiplies bytes, such as inflating, one at a time for each caller. */
  alone<Result>(work: () => Promise<Result>): Promise<Result>;
  end(): void;
}

export interface DownloadOptions {
  /** Where it may connect: see `addressPolicy`. */
  addresses: string;
  /** For the whole download, with its redirects. */
  timeMs: number;
  /** Before and after decompression. */
  maxBytes: number;
  maxRedirects: number;
  userAgent: string;
  signal?: AbortSignal;
  intake?: Intake;
  resolve?(host: string): Promise<string[]>;
}

const REDIRECTS = [301, 302, 303, 307, 308];
/** As much as browsers take. Node's own limit is 16 KB. */
const MAX_HEADER_BYTES = 256 * 1024;
const ENCODINGS = /\b(?:gzip|deflate|br)\b/gi;
const MOST_ENCODINGS = 3;
const MOST_COOKIES = 100;

/** Fetches a web page or a text file. Every fault is an `InputError`. */
export async function download(address: string, options: DownloadOptions): Promise<Page> {
  if (options.addresses === 'none')
    throw new InputError('url_refused', 'This server fetches no URLs. Send the text itself.');
  const url = readUrl(address);
  const deadline = AbortSignal.timeout(options.timeMs);
  const signal = AbortSignal.any(options.signal ? [deadline, options.signal] : [deadline]);
  try {
    return await follow(url, options, signal);
  } catch (thrown) {
    options.signal?.throwIfAborted();
    if (deadline.aborted) throw failed(`it took over ${options.timeMs / 1000} s`);
    if (thrown instanceof InputError) throw thrown;
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw failed(code === 'ENOTFOUND' ? 'its host name is not known' : (code ?? message));
  } finally {
    options.intake?.end();
  }
}

function failed(cause: string): InputError {
  const advice = 'Check the address, or fetch the page yourself and send it as text.';
  return new InputError('download_failed', `The URL could not be fetched: ${cause}. ${advice}`);
}

function readUrl(address: string, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  if (base) throw failed('it redirects to something that is not an http or https address');
  throw new InputError('bad_url', 'The URL must be a full address, starting http:// or https://.');
}

async function follow(first: URL, options: DownloadOptions, signal: AbortSignal): Promise<Page> {
  let url = first;
  // Kept for this one download, since some sites redirect until they get their cookie back.
  let jar: CookieJar | undefined;
  for (let redirects = 0; redirects <= options.maxRedirects; redirects++) {
    const response = await open(url, await jar?.getCookieString(url.href), options, signal);
    const { statusCode = 0, headers } = response;
    let next: string | undefined;
    try {
      if (REDIRECTS.includes(statusCode) && headers.location) {
        // Node reads headers as Latin-1, and servers put UTF-8 in this one.
        next = Buffer.from(headers.location, 'latin1').toString();
      } else {
        if (statusCode < 200 || statusCode > 299) throw failed(`its server answered ${statusCode}`);
        const bytes = await readBody(response, options, signal);
        next = await refreshTarget(bytes, headers, url);
        if (next === undefined) return readPage(bytes, headers['content-type']);
      }
    } finally {
      response.destroy();
    }
    for (const cookie of headers['set-cookie']?.slice(0, MOST_COOKIES) ?? []) {
      jar ??= new (await import('tough-cookie')).CookieJar();
      await jar.setCookie(cookie, url.href, { ignoreError: true });
    }
    url = readUrl(next, url);
  }
  throw failed(`it redirects more than ${options.maxRedirects} times`);
}

/** Connects to the very addresses that were checked, so a second DNS answer is never asked for. */
async function open(
  url: URL,
  cookie: string | undefined,
  options: DownloadOptions,
  signal: AbortSignal,
) {
  const addresses = await allowedAddresses(url, options, signal);
  const request = (url.protocol === 'https:' ? getHttps : getHttp)(url, {
    agent: false,
    maxHeaderSize: MAX_HEADER_BYTES,
    signal,
    headers: {
      'User-Agent': options.userAgent,
      Accept: 'text/html, application/xhtml+xml, text/plain;q=0.9, */*;q=0.5',
      'Accept-Encoding': 'gzip, deflate, br',
      'Accept-Language': 'en',
      ...(cookie && { Cookie: cookie }),
    },
    lookup: (_host, { all }, done) =>
      all ? done(null, addresses) : done(null, addresses[0]!.address, addresses[0]!.family),
  });
  return new Promise<IncomingMessage>((resolve, reject) => {
    request.on('response', resolve).on('error', reject);
    request.on('close', () => reject(new Error('its server gave no answer')));
  });
}

async function allowedAddresses(
  { hostname }: URL,
  { addresses, resolve = resolveByDns }: DownloadOptions,
  signal: AbortSignal,
): Promise<LookupAddress[]> {
  const host = hostname.replace(/^\[|\]$/g, '');
  signal.throwIfAborted();
  const found = isIP(host) ? [host] : await Promise.race([resolve(host), once(signal, 'abort')]);
  signal.throwIfAborted();
  const allowed = found.filter(addressPolicy(addresses));
  if (allowed.length > 0) return allowed.map((address) => ({ address, family: isIP(address) }));
  throw new InputError(
    'url_refused',
    `The URL leads to ${hostname.slice(0, 100)}, whose address is private, local or otherwise not allowed. Send the text itself, or have the operator add it to --url-addresses.`,
  );
}

async function resolveByDns(host: string): Promise<string[]> {
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

async function readBody(
  response: IncomingMessage,
  { maxBytes: limit, intake }: DownloadOptions,
  signal: AbortSignal,
): Promise<Buffer> {
  const name = 'The document at that URL';
  const refuseOver = (bytes: number): void => {
    if (bytes > limit)
      throw new InputError('too_large', `${name} has over ${limit} bytes. Send its text in parts.`);
  };
  refuseOver(Number(response.headers['content-length']));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    refuseOver(size);
    chunks.push(chunk);
    intake?.add(chunk.length);
  }
  let bytes: Buffer = Buffer.concat(chunks);
  // Like a browser, it passes over what is no compression, such as "none" or "UTF-8".
  const encodings = response.headers['content-encoding']?.match(ENCODINGS) ?? [];
  for (const encoding of encodings.reverse().slice(0, MOST_ENCODINGS)) {
    const work = () => {
      signal.throwIfAborted();
      return inflate(bytes, encoding, { name, limit });
    };
    bytes = await (intake?.alone(work) ?? work());
  }
  return bytes;
}
