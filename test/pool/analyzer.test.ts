import { expect, test, vi } from 'vitest';
import { createAnalyzer } from '../../src/index.js';
import { TEST_SETTINGS } from '../support/run-rules.js';

const endless = { text: 'Wait.', rules: 'r :- repeat, fail.' };
const quick = { text: 'Go.', rules: 'r :- lemma(go).' };
const matched = ({ response }) => response.customAnnotationOutput.matched;

test('a runaway rule does not delay a request on another worker', async () => {
  const analyzer = await createAnalyzer({ ...TEST_SETTINGS, workers: 2, timeLimitMs: 3_600_000 });
  const giveUp = new AbortController();
  const runaway = analyzer.analyze(endless, { signal: giveUp.signal });
  for (let count = 0; count < 5; count++)
    expect(matched(await analyzer.analyze(quick))).toEqual(['r']);
  giveUp.abort();
  await expect(runaway).rejects.toMatchObject({ name: 'AbortError' });
  await analyzer.close();
  await expect(analyzer.analyze(quick)).rejects.toMatchObject({ code: 'closed' });
});

test('a worker that does not answer in time is replaced', async () => {
  const analyzer = await createAnalyzer({
    ...TEST_SETTINGS,
    workers: 1,
    annotateLimitMs: 1,
    timeLimitMs: 1000,
  });
  const slow = {
    text: 'The quick brown fox jumps over the lazy dog. '.repeat(40_000),
    extractors: 'relations',
  };
  await expect(analyzer.analyze(slow)).rejects.toMatchObject({ code: 'timeout' });
  // On a busy machine even a quick request can pass this short deadline.
  await vi.waitFor(
    async () => expect(matched(await analyzer.analyze(quick))).toEqual(['r']),
    90_000,
  );
  await analyzer.close();
});

test('a wrong option is named', async () => {
  await expect(createAnalyzer({ workers: 0 })).rejects.toThrow(/^workers: /);
  await expect(createAnalyzer({ worker: 1 })).rejects.toThrow(/"worker"/);
});
