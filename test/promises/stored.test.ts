// What a release stored opens whole. The cluster's tests open its Redis and its router's state.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { storeCommand } from '../../src/cli/store.js';
import { openStore } from '../../src/store/open-store.js';
import { runCommand } from '../cli/run-command.js';
import { scratchFolder } from '../store/scratch-folder.js';
import { testServer } from '../support/server.js';
import { expectReleasedStore, RELEASED, RELEASED_KEY } from './released-store.js';

function releasedDataFolder(): string {
  const data = scratchFolder();
  cpSync(`${RELEASED}/data`, data, { recursive: true });
  return data;
}

test('its SQLite files open, and become format 2', async () => {
  const data = releasedDataFolder();
  await expectReleasedStore(await openStore(data));
  const database = new Database(join(data, 'store.db'));
  expect(database.prepare('PRAGMA user_version').raw().get()).toEqual([2]);
});

test("its export is imported, and today's export keeps options too", async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  const run = (data, ...args) => runCommand(storeCommand, [...args, '--data', data]);
  await run(first, 'import', `${RELEASED}/export.jsonl`);
  await expectReleasedStore(await openStore(first));
  await run(first, 'export', join(first, 'again.jsonl'));
  await run(second, 'import', join(first, 'again.jsonl'));
  const notes = await (await openStore(second)).ruleSets('default').get('notes');
  expect(notes?.options).toEqual({ dictionaries: ['drugs'] });
});

test('a server answers from its key, rules, dictionary, classifier and entities', async () => {
  const server = await testServer({ data: releasedDataFolder() });
  onTestFinished(server.close);
  const request = {
    text: 'Vantry Labs sells beta blockers to golfers, who play golf on a golf course.',
    ruleSets: 'notes',
    rules: 'desk(Label) :- category(desks, _, Label, _).',
    dictionaries: 'drugs',
    classifiers: 'desks',
  };
  const headers = { 'x-textrazor-key': RELEASED_KEY };
  const { body } = await server.post('/analyze', request, { headers });
  expect(body.response.customAnnotationOutput.rules).toMatchObject({
    drug: { matches: [{ Id: [{ value: 'D1' }] }] },
    maker: { matches: [{ Title: [{ value: 'Vantry Labs' }] }] },
    desk: { matches: [{ Label: [{ value: 'Golf' }] }] },
  });
});
