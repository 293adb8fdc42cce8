import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../errors/input-error.js';
import { ServiceError } from '../../errors/service-error.js';
import { RemoteError } from './remote-error.js';

export interface ServerOptions {
  server: string;
  key?: string;
  /** Requests at once. */
  concurrency: number;
  /** The seconds without any answer after which the run stops. */
  retryFor: number;
}

interface Reply {
  /** 0 if there was no answer. */
  status: number;
  retryAfterMs?: number;
  body: { ok?: boolean; error?: string; code?: string; response?: unknown };
}

const PASSING = new Set([0, 408, 429, 502, 503, 504]);
const ABOUT_THE_REQUEST = new Set([400, 404, 413, 422]);
const FIRST_WAIT_MS = 200;
const LONGEST_WAIT_MS = 10_000;

/** Sends requests to a Hornbook server, a few at once, and waits out what will pass. */
export class ServerClient {
  readonly #base: URL;
  readonly #waiting: (() => void)[] = [];
  readonly #told = new Set<string>();
  #running = 0;
  #answeredAt: number | undefined;
  #wasReached = false;

  constructor(
    private readonly options: ServerOptions,
    /** Hears once of each cause for waiting. */
    private readonly onWait: (message: string) => void,
  ) {
    this.#base = baseOf(options.server);
    if (options.key && !/^[!-~]+$/.test(options.key))
      throw new InputError('wrong_usage', 'The key has a space or a character that no key has.');
  }

  /** POSTs `json`, or GETs without it. A refusal rejects as it would in a local run. */
  async send<Result>(path: string, json?: object, signal?: AbortSignal): Promise<Result> {
    if (this.#running < this.options.concurrency) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const reply = await this.#persist(path, json && JSON.stringify(json), signal);
      return this.#resultOf(reply) as Result;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  /** It keeps its place while it waits, so a server that is busy gets fewer requests. */
  async #persist(path: string, body: string | undefined, signal?: AbortSignal): Promise<Reply> {
    let failedAt: number | undefined;
    for (let attempt = 0; ; attempt++) {
      const reply = await this.#ask(path, body, signal);
      const { status, retryAfterMs = 0 } = reply;
      const now = performance.now();
      // A document that ends every worker must not hold up the rest.
      if (!PASSING.has(status) || (reply.body.code === 'worker_lost' && attempt > 0)) {
        this.#answeredAt = now;
        return reply;
      }
      failedAt ??= now;
      const leftMs = Math.max(failedAt, this.#answeredAt ?? 0) + this.options.retryFor * 1000 - now;
      if (!this.#wasReached || retryAfterMs > leftMs || leftMs <= 0) throw this.#fatal(reply);
      const cause = reply.body.code ?? String(status);
      if (!this.#told.has(cause)) this.onWait(`${this.#describe(reply)} Waiting to try again.`);
      this.#told.add(cause);
      const backOffMs = Math.min(FIRST_WAIT_MS * 2 ** attempt, LONGEST_WAIT_MS, leftMs);
      await sleep((retryAfterMs || backOffMs) * (1 + Math.random() / 4), undefined, { signal });
    }
  }

  async #ask(path: string, body: string | undefined, signal?: AbortSignal): Promise<Reply> {
    const { key } = this.options;
    try {
      const response = await fetch(new URL(path, this.#base), {
        method: body ? 'POST' : 'GET',
        headers: { 'Content-Type': 'application/json', ...(key && { 'X-TextRazor-Key': key }) },
        body,
        // A redirect would hand the key and the text to another host.
        redirect: 'manual',
        // `fetch` leaves its listener on a signal, and this one lasts for the whole run.
        signal: signal && AbortSignal.any([signal]),
      });
      this.#wasReached = true;
      const retryAfterMs = millisecondsIn(response.headers.get('Retry-After'));
      return { status: response.status, retryAfterMs, body: bodyIn(await response.text()) };
    } catch (thrown) {
      signal?.throwIfAborted();
      const { message, code } = ((thrown as Error).cause ?? thrown) as NodeJS.ErrnoException;
      return { status: 0, body: { error: `${message || code}.` } };
    }
  }

  #resultOf(reply: Reply): unknown {
    const { status, body } = reply;
    if (body.response) return body;
    const { code, error } = body;
    if (code && error && code !== 'not_found') {
      if (ABOUT_THE_REQUEST.has(status)) throw new InputError(code, error);
      if (status >= 500 && !code.includes('store')) throw new ServiceError(code, error);
    }
    if (status === 413)
      throw new InputError('too_large', 'The server takes no request this large. Split the text.');
    throw this.#fatal(reply);
  }

  #fatal(reply: Reply): RemoteError {
    const { status, body } = reply;
    let advice =
      this.#answeredAt === undefined ? '' : ' A run with --output goes on with --resume.';
    if (!this.#wasReached || (status > 0 && !PASSING.has(status) && !body.code) || status === 404)
      advice = ' Check that --server is the address of a Hornbook server.';
    if (body.code === 'missing_key') advice = ' Here, set HORNBOOK_KEY.';
    return new RemoteError(this.#describe(reply) + advice);
  }

  #describe({ status, body: { error } }: Reply): string {
    const { origin } = this.#base;
    if (status === 0) return `No answer from ${origin}: ${error}`;
    return `${origin} answered ${status}${error ? `: ${error}` : '.'}`;
  }
}

function baseOf(server: string): URL {
  const url = URL.canParse(server) ? new URL(server) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InputError(
      'wrong_usage',
      '--server takes an address such as http://localhost:8080, with no user or password in it.',
    );
  }
  url.pathname = `${url.pathname.replace(/\/(analyze\/?)?$/, '')}/`;
  return url;
}

/** Retry-After is a number of seconds or a date. */
function millisecondsIn(header: string | null): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return wait > 0 ? wait : undefined;
}

/** A proxy's page of HTML counts as an empty body. */
function bodyIn(text: string): Reply['body'] {
  try {
    const body = JSON.parse(text);
    return typeof body?.ok === 'boolean' ? body : {};
  } catch {
    return {};
  }
}
