import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import * as schemas from '../../src/http/response-schemas.js';
import { serverSettings, startServer } from '../../src/http/server.js';
import { keyedServer } from '../support/keyed-server.js';
import { TEST_SETTINGS } from '../support/run-rules.js';

const text = 'Initech bought Globex.';
const folder = mkdtempSync(join(tmpdir(), 'hornbook-rules-'));
const save = (name, content) => writeFileSync(join(folder, name), content);

let server;
let send;
beforeAll(async () => {
  save('house.pl', 'first :- lemma(buy).');
  server = await keyedServer({ rules: folder });
});
beforeEach(async () => {
  ({ send } = await server.newCaller());
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

async function matched(ruleSets, more = {}) {
  const { body } = await send('POST', '/analyze', { text, ruleSets, ...more });
  return body.response?.customAnnotationOutput.matched ?? body.error;
}

describe('stored rule sets', () => {
  test('a request gets the newest version, or the one that it pins', async () => {
    await send('PUT', '/rule-sets/deals', 'one :- lemma(buy).');
    const { body } = await send('PUT', '/rule-sets/deals', 'two :- lemma(buy).');
    expect(schemas.storedRuleSet.parse(body).response).toMatchObject({ version: 2 });
    expect(await matched('deals')).toEqual(['two']);
    expect(await matched('deals@1')).toEqual(['one']);
    expect(await matched('deals@3')).toContain('newest version is 2');
    expect(await matched('deels')).toContain('Did you mean "deals"?');
    const first = schemas.ruleSet.parse((await send('GET', '/rule-sets/deals@1')).body);
    expect(first.response.rules).toBe('one :- lemma(buy).');
    const all = schemas.ruleSetVersions.parse(
      (await send('GET', '/rule-sets/deals/versions')).body,
    );
    expect(all.response.versions).toMatchObject([{ version: 1 }, { version: 2 }]);
  });

  test('a version can be neither changed nor deleted by itself', async () => {
    await send('PUT', '/rule-sets/deals', 'one :- lemma(buy).');
    expect((await send('PUT', '/rule-sets/deals@1', 'two.')).status).toBe(400);
    expect((await send('DELETE', '/rule-sets/deals@1')).status).toBe(409);
    expect(await matched('deals@1')).toEqual(['one']);
    expect((await send('DELETE', '/rule-sets/deals')).status).toBe(200);
    expect((await send('GET', '/rule-sets/deals@1')).status).toBe(404);
  });

  test.each([
    ['two :- lemma(buy.', 422, 'deals:1:13'],
    ['two :- lema(buy).', 422, 'lemma'],
    [' \n', 400, 'empty'],
    ['%PDF-1.7\n', 400, 'PDF'],
  ])('the upload %j leaves the old rules in force', async (rules, status, words) => {
    await send('PUT', '/rule-sets/deals', 'one :- lemma(buy).');
    expect(await send('PUT', '/rule-sets/deals', rules)).toMatchObject({
      status,
      body: { error: expect.stringContaining(words) },
    });
    expect(await matched('deals')).toEqual(['one']);
  });

  test('rules come as JSON, a form, a file or the body itself', async () => {
    const rules = "r :- token('café+1').\n";
    const file = new FormData();
    file.set('rules', new Blob([Buffer.from(`\ufeff${rules}`, 'utf16le')]), 'r.pl');
    const asCurlLabelsIt = { 'content-type': 'application/x-www-form-urlencoded' };
    for (const sent of [
      [rules, asCurlLabelsIt],
      [{ rules }],
      [new URLSearchParams({ rules })],
      [file],
    ])
      expect((await send('PUT', '/rule-sets/r', ...sent)).body.response.version).toBe(1);
    expect((await send('GET', '/rule-sets/r')).body.response.rules).toBe(rules);
  });

  test("sets and a request's own rules make one program", async () => {
    await send('PUT', '/rule-sets/verbs', 'verb(buy).');
    const rules = 'deal :- verb(V), lemma(V).';
    expect((await send('PUT', '/rule-sets/deals', { rules })).status).toBe(422);
    expect((await send('PUT', '/rule-sets/deals', { rules, checkWith: 'verbs' })).status).toBe(200);
    const own = { rules: 'mine :- deal.', extractors: 'mine' };
    expect(await matched('verbs,deals', own)).toEqual(['mine']);
  });

  test('imports are followed when a set is saved, and a cycle is refused', async () => {
    const put = (name, rules) => send('PUT', `/rule-sets/${name}`, rules);
    const deals = ':- use_rule_set(verbs).\ndeal :- verb(V), lemma(V).';
    expect((await put('deals', deals)).status).toBe(422);
    await put('verbs', 'verb(buy).');
    expect((await put('deals', deals)).status).toBe(200);
    expect(await matched('deals')).toEqual(['deal']);
    expect((await put('verbs', ':- use_rule_set(deals).\nverb(buy).')).status).toBe(422);
  });

  test('options are kept with their version', async () => {
    await send('PUT', '/rule-sets/verbs', 'verb(buy).');
    const rules = 'deal :- verb(V), lemma(V).';
    const saved = { rules, checkWith: ['verbs'], extractors: ['deal'], dictionaries: ['firms'] };
    await send('PUT', '/rule-sets/deals', saved);
    await send('PUT', '/rule-sets/deals', 'deal.');
    const opened = async (name) => (await send('GET', `/rule-sets/${name}`)).body.response;
    expect(await opened('deals@1')).toMatchObject({ ...saved, classifiers: [] });
    for (const name of ['deals', 'football'])
      expect(await opened(name)).toMatchObject({ checkWith: [], extractors: [] });
  });

  test('a pack is there by name, until a stored set takes its place', async () => {
    expect(await matched('acquisitions')).toContain('acquisition');
    expect((await send('DELETE', '/rule-sets/acquisitions')).status).toBe(409);
    await send('PUT', '/rule-sets/acquisitions', 'mine.');
    expect(await matched('acquisitions')).toEqual(['mine']);
    const { ruleSets } = schemas.ruleSetList.parse((await send('GET', '/rule-sets')).body).response;
    expect(ruleSets).toContainEqual({ name: 'acquisitions', origin: 'stored', version: 1 });
    expect(ruleSets).toContainEqual({ name: 'football', origin: 'bundled' });
    expect(ruleSets).toContainEqual({ name: 'house', origin: 'folder' });
  });
});

describe('a served folder', () => {
  test('an edit shows at once, unless it breaks the file', async () => {
    for (const broken of ['first :- lemma(', '', '%PDF-1.7\n']) {
      save('house.pl', broken);
      expect(await matched('house')).toEqual(['first']);
    }
    expect(server.log.join()).toMatch(/"house".*has errors.*cannot be read/s);
    save('house.pl', 'second :- lemma(buy).');
    expect(await matched('house')).toEqual(['second']);
  });

  test('files come and go, and one that was never sound shows its errors', async () => {
    save('new.pl', 'r :- lemma(');
    const { body } = await send('POST', '/analyze', { text, ruleSets: 'new' });
    expect(body).toMatchObject({ code: 'rules_invalid', error: expect.stringContaining('new:1') });
    rmSync(join(folder, 'new.pl'));
    expect(await matched('new')).toContain('There is no rule set');
  });

  test('a name is never a path', async () => {
    expect(await matched('../rules/football')).toContain('There is no rule set');
  });

  test('a folder that is not there stops the start', async () => {
    const settings = serverSettings.parse({ ...TEST_SETTINGS, port: 0, rules: join(folder, 'no') });
    await expect(startServer(settings)).rejects.toThrow('--rules');
  });
});
