import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { eventually, get, send } from './calls.js';

const FILLER = 'The board met on Monday and approved the plan. ';
const RULES = 'mark(W, M) :- meta(mark, M), token(W, M).';

/** A word that no other request has. */
const newMark = () => `z${randomUUID().replace(/[\d-]/g, (digit) => 'ghijklmnop'[digit] ?? '')}`;

/**
 * Sends an analysis that only its own answer fits. Gives `correct`, or the code of an honest
 * refusal; anything else throws.
 */
export async function analyzeMarked(url, key, kind = 'short') {
  const mark = newMark();
  const before = kind === 'long' ? FILLER.repeat(400) : '';
  const json = {
    text: `${before}We saw ${mark} there.`,
    language: 'eng',
    metadata: { mark },
    rules: kind === 'runaway' ? `${RULES}\nspin :- repeat, fail.` : RULES,
  };
  const { status, headers, body } = await send(`${url}/analyze`, {
    key,
    json,
    headers: { 'x-request-id': mark },
  });
  expect(headers.get('x-request-id')).toBe(mark);
  if (status === 429 || status === 503) {
    expect(body).toEqual({ ok: false, code: expect.any(String), error: expect.any(String) });
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    return `${status} ${body.code}`;
  }
  expect(status, JSON.stringify(body)).toBe(kind === 'runaway' ? 422 : 200);
  const { rules } = body.response.customAnnotationOutput;
  const start = before.length + 'We saw '.length;
  expect(rules.mark.matches).toMatchObject([{ W: [{ text: mark, start }], M: [{ value: mark }] }]);
  if (kind === 'runaway') expect(rules.spin.status).toBe('timeout');
  return 'correct';
}

const loads = new Set();

/** For after a test, which may have failed before it stopped its own. */
export async function stopAllCalling() {
  await Promise.allSettled([...loads].map((load) => load.stop()));
  loads.clear();
}

/** Clients that each repeat their call until `stop`, which gives how often each outcome came. */
export function keepCalling(calls) {
  const outcomes = {};
  let isStopped = false;
  let fault;
  const clients = calls.map(async (call) => {
    while (!isStopped && !fault) {
      const outcome = await call().catch((thrown) => {
        fault ??= thrown;
      });
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (/^\d/.test(outcome)) await setTimeout(500);
    }
  });
  const countOf = (outcome) => outcomes[outcome] ?? 0;
  const load = {
    /** Resolves when the outcome has come this many more times. */
    async more(count, outcome = 'correct') {
      const wanted = countOf(outcome) + count;
      await eventually(() => fault ?? expect(countOf(outcome)).toBeGreaterThanOrEqual(wanted));
      if (fault) throw fault;
    },
    async stop() {
      isStopped = true;
      await Promise.all(clients);
      if (fault) throw fault;
      return outcomes;
    },
  };
  loads.add(load);
  return load;
}

/** Adds entries to a dictionary, and remembers those that were acknowledged. */
export async function writerFor(url, key) {
  const dictionary = `${url}/entities/${newMark()}`;
  expect((await send(dictionary, { method: 'PUT', key, json: {} })).status).toBe(200);
  const acknowledged = [];
  return {
    async write() {
      const id = newMark();
      const { status, body } = await send(`${dictionary}/`, { key, json: [{ id, text: id }] });
      expect([200, 503], JSON.stringify(body)).toContain(status);
      if (status === 503) return `503 write ${body.code}`;
      acknowledged.push(id);
      await setTimeout(30);
      return 'written';
    },
    async expectAllKept() {
      const { body } = await get(`${dictionary}/_all?limit=100000`, { key });
      const kept = new Set(body.response.entries.map(({ id }) => id));
      expect(acknowledged.length).toBeGreaterThan(0);
      expect(acknowledged.filter((id) => !kept.has(id))).toEqual([]);
    },
  };
}
