import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { analyzeInOrder } from '../../src/batch/analyze-in-order.js';
import type { Entry } from '../../src/batch/documents.js';
import { ServiceError } from '../../src/errors/service-error.js';
import type { Analyzer } from '../../src/pool/analyzer.js';
import { localAnalyzer } from '../cli/run-command.js';

const RESULT = { ok: true, time: 0, response: { language: 'eng', languageIsReliable: true } };

/** Gives each document's id and code in the order handed over, and the most that were in hand. */
async function runBatch(count: number, analyze: Analyzer['analyze']) {
  const done: [string, string | undefined][] = [];
  let mostInHand = 0;
  async function* entries(): AsyncIterable<Entry> {
    for (let read = 1; read <= count; read++) {
      mostInHand = Math.max(mostInHand, read - done.length);
      const id = `${read}`;
      yield { id, place: id, text: id, metadata: {}, isWholeFile: false, bytesRead: 0 };
    }
  }
  const batch = { analyzer: { ...localAnalyzer, analyze }, request: {}, window: 4 };
  await analyzeInOrder(entries(), batch, async ({ id }, { code }) => {
    done.push([id, code]);
  });
  return { done, mostInHand };
}

it('keeps the order of the input, with a full window and no more', async () => {
  const { done, mostInHand } = await runBatch(20, ({ text }) => sleep((+text * 7) % 11, RESULT));
  expect(done.map(([id]) => +id)).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
  expect(mostInHand).toBe(4);
});

it('tries a document once more when its worker is lost', async () => {
  const tried = new Set<string>();
  const { done } = await runBatch(2, async ({ text }) => {
    if (text === '1' && tried.has(text)) return RESULT;
    tried.add(text);
    throw new ServiceError('worker_lost', 'Lost.');
  });
  expect(done).toEqual([
    ['1', undefined],
    ['2', 'worker_lost'],
  ]);
});

it('does not blame a document for a fault in the program', async () => {
  await expect(runBatch(9, () => Promise.reject(new TypeError('bug')))).rejects.toThrow('bug');
});
