import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { corpusCommand } from '../../src/cli/corpus.js';
import { storeCommand } from '../../src/cli/store.js';
import { openCorpora } from '../../src/store/corpora/open.js';
import { localCorpus } from '../corpus/local.js';
import { folderWith, runCommand } from './run-command.js';

const FILES = {
  'in/a.txt': 'A cat saw a cat.',
  'in/b.html': '<p>A dog.</p>',
  'in/c.csv': 'id,text,desk\nrow,Two cats.,pets\n',
  'pets.pl': 'pet(Animal) :- lemma(Animal, cat).',
  'old.pl': 'pet(Animal) :- lemma(Animal, dog).',
  'across.pl': 'twice(D) :- found(D, pet(cats)).',
};

const corpusIn =
  (data) =>
  (...args) =>
    runCommand(corpusCommand, [...args, '--data', data], async () => ({
      corpus: (name) => localCorpus(name, data),
      close: async () => {},
    }));

async function filled() {
  const at = folderWith(FILES);
  const corpus = corpusIn(at('data'));
  const { stderr } = await corpus('add', 'news', at('in'));
  expect(stderr).toMatch(/^3 added, 0 replaced, 0 unchanged, 0 failed/);
  return { at, corpus };
}

test.each(['table', 'csv', 'jsonl', 'json'])(
  'a query prints what analyze does, as %s',
  async (format) => {
    const { at, corpus } = await filled();
    const options = ['--rules', at('pets.pl'), '--format', format];
    const outputs = [
      await corpus('query', 'news', ...options),
      await runCommand(analyzeCommand, [at('in'), ...options]),
    ];
    const [queried, analysed] = outputs.map(({ stdout }) => stdout.replace(/"time":[\d.e-]+/g, ''));
    expect(queried).toContain('cats');
    expect(queried).toBe(analysed);
  },
);

test('counts, changes and rules across documents each have their output', async () => {
  const { at, corpus } = await filled();
  const query = async (...args) =>
    (await corpus('query', 'news', '--rules', at('pets.pl'), ...args)).stdout;
  expect(await query('--count-by', 'Animal', '-f', 'csv')).toBe(
    'rule,Animal,matches,documents\npet,cat,2,1\npet,cats,1,1\n',
  );
  expect((await query('--against', at('old.pl'))).match(/[+-] Animal = \w+/g)).toEqual([
    '+ Animal = cat',
    '+ Animal = cat',
    '- Animal = dog',
    '+ Animal = cats',
  ]);
  expect(await query('--across', at('across.pl'))).toBe('across\n  twice  D = row\n');
});

test('a backup carries a corpus with its layers, and replaces one only when told to', async () => {
  const { at } = await filled();
  const store = (...args) => runCommand(storeCommand, args);
  await store('export', at('all.jsonl'), '--data', at('data'));
  const restore = (...more) => store('import', at('all.jsonl'), '--data', at('other'), ...more);
  expect((await restore()).stderr).toContain('1 corpus with 3 documents');
  await expect(restore()).rejects.toThrow('already has the corpus "news"');
  await restore('--overwrite');
  const corpus = corpusIn(at('other'));
  expect((await corpus('query', 'news', '--rules', at('pets.pl'))).stderr).toMatch(
    /^3 documents, 2 searched, 2 with a match/,
  );
  expect((await corpus('refresh', 'news')).stderr).toMatch(/^3 documents, 0 annotated again/);
});

test('after kill -9 the corpus has whole documents, and the same command finishes the job', async () => {
  const rows = Array.from({ length: 600 }, (_, n) =>
    JSON.stringify({ id: n, text: `Cat number ${n} slept.` }),
  );
  const at = folderWith({
    'all.jsonl': rows.join('\n'),
    'r.pl': 'r(W) :- lemma(W, sleep), upos(W, _).',
  });
  const args = [
    'add',
    'cats',
    at('all.jsonl'),
    '--language',
    'eng',
    '--workers',
    '1',
    '--data',
    at('data'),
  ];
  const add = () =>
    spawn(process.execPath, ['dist/cli/main.js', 'corpus', ...args], {
      detached: true,
      stdio: 'ignore',
    });
  const stored = async () =>
    (await (await openCorpora(at('data'))).find('default', 'cats'))?.documents ?? 0;
  const killed = add();
  while ((await stored()) === 0) await setTimeout(5);
  process.kill(-killed.pid, 'SIGKILL');
  await once(killed, 'exit');

  const totals = async () =>
    (await localCorpus('cats', at('data')).query({ rules: 'r :- lemma(sleep).' })).response.totals;
  const { documents, matched } = await totals();
  expect([matched, documents < 600]).toEqual([documents, true]);
  expect(await once(add(), 'exit')).toEqual([0, null]);
  expect(await stored()).toBe(600);
});
