import type { AnalyzeRequest } from '../../pipeline/request.js';
import type { AnalyzeResult, CheckResult } from '../../pipeline/response.js';
import { askForKey, key } from './key.js';

/** A busy server is asked again this often, unless it asks for a longer wait than this. */
const [MAX_WAITS, MAX_WAIT_SECONDS] = [20, 5];

const UNREACHABLE = 'The server cannot be reached. Your work is kept in this browser.';

/** In place of the messages that tell a program what to send. */
const ADVICE = new Map([
  ['missing_key', 'This server needs a key. Press “Try again” to enter one.'],
  ['unknown_corpus', 'The server has no corpus of that name now. Choose or fill another.'],
  [
    'unsupported_language',
    'This text does not look like English. To run rules on it anyway, choose “Read every text as English” in the options.',
  ],
]);

/** Paths are relative, so that the page also works under a proxy's prefix. */
async function send(path: string, init: RequestInit): Promise<Response> {
  for (let waits = 0; ; ) {
    const sent = key.peek();
    const headers = { ...init.headers, ...(sent && { 'X-TextRazor-Key': sent }) };
    const response = await fetch(path, { ...init, headers }).catch((cause) => {
      throw new Error(UNREACHABLE, { cause });
    });
    const seconds = Number(response.headers.get('Retry-After') ?? Number.NaN);
    if (seconds <= MAX_WAIT_SECONDS && waits++ < MAX_WAITS) {
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      continue;
    }
    if (!(await wantsKey(response))) return response;
    if (key.peek() !== sent) continue;
    const refusal = sent ? await errorOf(response.clone()) : undefined;
    if (!(await askForKey(refusal))) return response;
  }
}

/** A cluster's router answers a missing key with a 400. */
async function wantsKey(response: Response): Promise<boolean> {
  if (response.status !== 400) return response.status === 401;
  const body = await response
    .clone()
    .json()
    .catch(() => undefined);
  return body?.code === 'missing_key';
}

async function errorOf(response: Response): Promise<string> {
  const body = await response.json().catch(() => undefined);
  return (
    ADVICE.get(body?.code) ?? body?.error ?? `The server answered with status ${response.status}.`
  );
}

async function accepted(sending: Promise<Response>): Promise<Response> {
  const response = await sending;
  if (!response.ok) throw new Error(await errorOf(response));
  return response;
}

export function get(path: string): Promise<Response> {
  return accepted(send(path, {}));
}

export function write(method: string, path: string, body?: object): Promise<Response> {
  return accepted(submit(method, path, body));
}

/** Anything but a form goes as JSON. */
function submit(
  method: string,
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Response> {
  if (!body || body instanceof FormData) return send(path, { method, body, signal });
  const headers = { 'Content-Type': 'application/json' };
  return send(path, { method, headers, body: JSON.stringify(body), signal });
}

/** Faulty rules are a result like any other: the answer has their diagnostics. */
export async function run<Result>(
  path: string,
  body: object,
  signal?: AbortSignal,
): Promise<Result> {
  const response = await submit('POST', path, body, signal);
  if (response.ok) return response.json();
  const result = await response
    .clone()
    .json()
    .catch(() => undefined);
  if (result?.response) return result;
  throw new Error(await errorOf(response));
}

/** An answer of JSON lines, as they come. Leaving the loop hangs up, which stops the server's work. */
export async function* postForLines<Line>(
  path: string,
  body: object,
  signal: AbortSignal,
): AsyncGenerator<Line> {
  const headers = { 'Content-Type': 'application/json', Accept: 'application/x-ndjson' };
  const response = await accepted(
    send(path, { method: 'POST', headers, body: JSON.stringify(body), signal }),
  );
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  const next = () =>
    reader.read().catch((cause) => {
      throw new Error(UNREACHABLE, { cause });
    });
  try {
    let rest = '';
    for (let chunk = await next(); !chunk.done; chunk = await next()) {
      const lines = chunk.value.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      for (const line of lines) yield JSON.parse(line);
    }
  } finally {
    // A stream that has failed refuses this too, and has said so already.
    reader.cancel().catch(() => undefined);
  }
}

/** Offsets come as JavaScript counts them. */
export function analyze(request: AnalyzeRequest, signal?: AbortSignal): Promise<AnalyzeResult> {
  return run('analyze', { ...request, offsets: 'utf16' }, signal);
}

export function check(rules: string, ruleSets: string, signal?: AbortSignal): Promise<CheckResult> {
  return run('check', { rules, ruleSets }, signal);
}

export async function getOpenApi(): Promise<string> {
  return (await get('openapi.yaml')).text();
}
