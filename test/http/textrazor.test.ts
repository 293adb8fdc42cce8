// The official clients have suites of their own, in test/clients.
import { deflateSync, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { analyzeResult } from '../../src/http/response-schemas.js';
import * as schemas from '../../src/http/textrazor/schemas.js';
import { EXTRACTORS } from '../../src/pipeline/render/extractors.js';
import { keyedServer } from '../support/keyed-server.js';
import { testSite } from '../support/site.js';

const text = 'Barack Obama bought a fast car in Paris for $30,000.';
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

let server;
let send;
let form;
beforeAll(async () => {
  server = await keyedServer({ urlAddresses: '127.0.0.1', maxTextBytes: 100_000 });
});
beforeEach(async () => {
  ({ send, form } = await server.newCaller());
});
afterAll(() => server.close());

/** Every success is also held to the published schema. */
async function analyzed(fields) {
  return schemas.textRazorResult.parse((await form(fields)).body).response;
}

const tokensOf = ({ sentences }) => sentences.flatMap(({ words }) => words.map((w) => w.token));

describe('POST /', () => {
  test("gives each extractor's lists as /analyze does", async () => {
    const request = { text, extractors: [...EXTRACTORS.keys()].join() };
    const { coarseTopics, ...response } = await analyzed(request);
    const own = (await send('POST', '/analyze', request)).body.response;
    expect(Object.keys(response)).toEqual(expect.arrayContaining(['entailments', 'properties']));
    expect(own).toMatchObject(response);
  });

  test('leaves out empty lists, and only detects the language if nothing is asked', async () => {
    const bare = { language: 'eng', languageIsReliable: expect.any(Boolean) };
    expect(await analyzed({ text: 'It is so.', extractors: 'entities' })).toEqual(bare);
    const german = 'Die Regierung hat gestern eine neue Reform der Renten angekündigt.';
    expect(await analyzed({ text: german, rules: '', classifiers: '' })).toEqual({
      language: 'ger',
      languageIsReliable: true,
    });
  });

  test("reads repeated fields, Python's booleans, and zlib that is labelled gzip", async () => {
    const body = deflateSync('text=Hi&extractors=words&extractors=phrases&cleanup.returnRaw=True');
    const answer = await send('POST', '/', body, { ...FORM, 'content-encoding': 'gzip' });
    expect(answer.body.response).toMatchObject({ rawText: 'Hi', sentences: [{ position: 0 }] });
  });

  test('keeps a percent sign that escapes nothing', async () => {
    const { body } = await send(
      'POST',
      '/',
      'cleanup.returnRaw=true&text=5%+%2b%zz+%C3%a9%4',
      FORM,
    );
    expect(body.response.rawText).toBe('5% +%zz é%4');
  });

  test('reads a form in the charset that it declares', async () => {
    const body = 'extractors=words&languageOverride=eng&text=To+%CC%EE%F1%EA%E2%E0';
    const declared = { 'content-type': `${FORM['content-type']}; charset=windows-1251` };
    expect(tokensOf((await send('POST', '/', body, declared)).body.response)).toContain('Москва');
    expect((await send('POST', '/', body, FORM)).body.code).toBe('unknown_encoding');
  });

  test('sends the lists that links point into, each with its index as id', async () => {
    const rules = "r(E, N, T) :- entity_id(E, 'Paris'), N = [1, 2147483648], T = f(x).";
    const response = await analyzed({ text, rules, 'entities.filterDbpediaTypes': 'Money' });
    expect(response.entities).toMatchObject([{ id: 0, entityId: 'Paris' }, { id: 1 }]);
    expect(response.sentences).toHaveLength(1);
    expect(response.customAnnotations).toEqual([
      {
        name: 'r',
        contents: [
          { key: 'E', links: [{ annotationName: 'entity', linkedId: 0 }] },
          { key: 'N', intValue: [1], floatValue: [2147483648] },
          { key: 'T', stringValue: ['f(x)'] },
        ],
      },
    ]);
  });

  test("coarse topics' ids go on after the topics'", async () => {
    const match = 'The striker scored two goals as Arsenal won the football match.';
    const { topics, coarseTopics } = await analyzed({ text: match, extractors: 'topics' });
    expect(coarseTopics[0].id).toBe(topics.length);
  });

  test('a rule that fails is reported in a 200, beside what finished', async () => {
    const rules = 'good :- lemma(car). bad :- X is 1 / 0, X > 1.';
    const response = await analyzed({ text, rules, extractors: 'good,bad' });
    expect(response.customAnnotations).toEqual([{ name: 'good', contents: [] }]);
    expect(response.customAnnotationOutput).toContain('The rule bad did not finish (error)');
  });

  test('names each rule that matched, once', async () => {
    const rules = "noun(W) :- upos(W, 'NOUN'). noun(W) :- lemma(W, buy). boat :- lemma(boat).";
    expect((await analyzed({ text, rules })).matchingRules).toEqual(['noun']);
  });

  test('takes fields from the query too, where the body lacks them', async () => {
    const path = '/?extractors=words&text=Other&colour=red';
    const { body } = await send('POST', path, new URLSearchParams({ text: 'Go on' }));
    expect(tokensOf(body.response)).toEqual(['Go', 'on']);
    expect(body.message).toContain('"colour" was ignored');
  });

  test('what it ignores, it names in the message', async () => {
    const fields = { extractors: 'entitys', 'download.runJavascript': 'true', classifier: 'a' };
    const { body } = await form({ text, ...fields });
    expect(body.message).toMatch(/runJavascript.*"classifiers"\?.*"entities"\?/);
  });

  test.each([
    [{ text: '' }, 400, 'empty_text'],
    [{ url: 'http://127.0.0.1/' }, 400, 'bad_request'],
    [{ 'cleanup.mode': 'tidy' }, 400, 'bad_field'],
    [{ 'entities.allowOverlap': 'maybe' }, 400, 'bad_field'],
    [{ languageOverride: 'fre' }, 400, 'unsupported_language'],
    [{ classifiers: 'none' }, 400, 'unknown_classifier'],
    [{ extractors: 'entities', 'entities.dictionaries': 'none' }, 400, 'unknown_dictionary'],
    [{ text: '%PDF-1.7\n' }, 400, 'not_text'],
    [{ text: '<script>draw()</script>', cleanupHTML: 'true' }, 400, 'empty_text'],
  ])('refuses %j', async (fields, status, code) => {
    expect(await form({ text, ...fields })).toMatchObject({ status, body: { ok: false, code } });
  });
});

describe('HTML and URLs on /analyze', () => {
  test('offsets refer to the cleaned text', async () => {
    const request = { text: '<p>😀 <b>Tom</b> ran', rules: "r(W) :- token(W, 'Tom')." };
    const { response } = (await send('POST', '/analyze', { ...request, cleanup: 'stripTags' }))
      .body;
    expect(response.cleanedText).toBe('😀 Tom ran');
    expect(response.customAnnotationOutput.rules.r.matches).toMatchObject([
      { W: [{ start: 2, end: 5 }] },
    ]);
  });

  test('a fetched page is cleaned, unless it is asked for raw', async () => {
    const html = `<title>News</title><nav>Home</nav><p>${text}`;
    const { url } = await testSite((response) => response.end(html));
    expect(
      analyzeResult.parse((await send('POST', '/analyze', { url })).body).response,
    ).toMatchObject({
      cleanedText: `News\n\n${text}`,
      page: { title: 'News' },
    });
    const raw = await send('POST', '/analyze', { url, cleanup: 'raw' });
    expect(raw.body.response.cleanedText).toBe(html);
  });

  test('the addresses that the operator allows are the only ones', async () => {
    const { port } = await testSite((response) => response.end(text));
    expect(await form({ url: `http://127.0.0.2:${port}/` })).toMatchObject({
      status: 400,
      body: { code: 'url_refused' },
    });
  });
});

describe('dictionaries and classifiers', () => {
  const read = async (schema, path) => schema.parse((await send('GET', path)).body);

  test('a dictionary has defaults, and takes a table as a spreadsheet saves it', async () => {
    expect((await send('PUT', '/entities/cars')).status).toBe(200);
    expect((await read(schemas.dictionaryList, '/entities/')).dictionaries).toEqual([
      { id: 'cars', matchType: 'TOKEN', caseInsensitive: false, language: 'any' },
    ]);
    const table = iconv.encode('Our cars;\r\nID;Text\r\n;\r\na b;Citroën\r\n', 'windows-1252');
    await send('POST', '/entities/cars/', table, { 'content-type': 'text/csv' });
    const entry = { id: 'a b', text: 'Citroën', data: {} };
    expect((await read(schemas.oneEntry, '/entities/cars/a+b')).response).toEqual(entry);
    expect((await read(schemas.entryPage, '/entities/cars/_all?')).response).toEqual({
      offset: 0,
      limit: 20,
      total: 1,
      entries: [entry],
    });
  });

  test('a table without a label is not taken for a list of phrases', async () => {
    await send('PUT', '/entities/cars');
    const upload = (body, headers = FORM) => send('POST', '/entities/cars/', body, headers);
    expect((await upload('id,name\n1,Fiat')).body.code).toBe('missing_column');
    await upload('Our cars\nid;text\n1;Fiat');
    await upload('Seat, Ibiza\n');
    await upload('2,4-D\n', { 'content-type': 'text/plain' });
    const { entries } = (await read(schemas.entryPage, '/entities/cars/_all')).response;
    expect(entries.map((entry) => entry.text)).toEqual(['Fiat', 'Seat, Ibiza', '2,4-D']);
  });

  test('an entry may come as a form, and is found without the extractor', async () => {
    await send('PUT', '/entities/cars');
    const upload = (body) => send('POST', '/entities/cars/', body, FORM);
    await upload('text=fast+car&id=c1&data={"kind":"car"}');
    await upload('E=mc2');
    for (const body of ['id=c2', 'text=a&text=b', 'text=a&colour=red'])
      expect((await upload(body)).status).toBe(400);
    expect((await send('GET', '/entities/cars/_all')).body.response.entries).toMatchObject([
      { id: 'c1', text: 'fast car', data: { kind: ['car'] } },
      { text: 'E=mc2' },
    ]);
    const response = await analyzed({ text, rules: 'r.', 'entities.dictionaries': 'cars' });
    expect(response).toMatchObject({ entities: [{ customEntityId: 'c1' }], matchingRules: ['r'] });
  });

  // It doubles the slash, labels JSON as a form, and writes an empty map as a list.
  test("the PHP client's requests are understood", async () => {
    const entries = '[{"id":"c1","text":"fast car","data":[]}]';
    for (const [method, path, body] of [
      ['PUT', '//entities/cars', '{}'],
      ['POST', '//entities/cars/', entries],
      ['GET', '//entities/'],
      ['GET', '//entities/cars/_all?'],
      ['DELETE', '//entities/cars/c1'],
      ['GET', '//categories/textrazor_iab/_all?limit=1'],
      ['GET', '//account/'],
    ])
      expect([path, (await send(method, path, body, FORM)).status]).toEqual([path, 200]);
  });

  test('a faulty upload changes nothing', async () => {
    await send('PUT', '/entities/cars', {});
    const faulty = await send('POST', '/entities/cars/', [{ text: 'Fiat' }, { txt: 'Seat' }]);
    expect(faulty).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining('item 2') },
    });
    expect((await send('POST', '/entities/cars/')).body.code).toBe('empty_import');
    const many = Array.from({ length: 20_001 }, (_, number) => `a${number}`);
    expect((await send('POST', '/entities/cars/', many)).status).toBe(413);
    expect((await read(schemas.entryPage, '/entities/cars/_all')).response.total).toBe(0);

    await send('PUT', '/categories/desk', "1,Golf,concept('golf')");
    for (const body of ['', '[]', '2,Chess,concept('])
      expect((await send('PUT', '/categories/desk', body)).status, body).toBe(400);
    expect((await read(schemas.categoryPage, '/categories/desk/_all')).response.categories).toEqual(
      [{ categoryId: '1', label: 'Golf', query: "concept('golf')" }],
    );
  });

  test('a built-in classifier can be read, and not deleted', async () => {
    const { response } = await read(schemas.oneCategory, '/categories/textrazor_iab/IAB17');
    expect(response.label).toBe('Sports');
    expect((await send('DELETE', '/categories/textrazor_iab')).status).toBe(409);
  });
});

test.each([
  ['a small body that inflates', 'POST /', gzipSync(Buffer.alloc(50e6, 'a')), 413, 'too_large'],
  ['a form of many fields', 'POST /', gzipSync('a=b&'.repeat(1e6)), 413, 'too_large'],
  [
    'a list of many names',
    'POST /',
    gzipSync(`text=a&extractors=${'a,'.repeat(1e6)}`),
    400,
    'bad_field',
  ],
  ['wide JSON', 'POST /analyze', gzipSync(`{"rules":[${'{},'.repeat(1e6)}`), 413, 'too_large'],
  [
    'wide metadata',
    'POST /analyze',
    gzipSync(JSON.stringify({ text, metadata: { ...Array(20_000).fill({}) } })),
    413,
    'too_large',
  ],
  ['deep JSON', 'POST /', gzipSync('{"a":'.repeat(1e6)), 400, 'bad_json'],
  ['deep JSON in an upload', 'PUT /categories/a', gzipSync('['.repeat(1e6)), 400, 'bad_json'],
  [
    'a deep query',
    'PUT /categories/a',
    gzipSync(`1,A,${'not('.repeat(3000)}concept('a')${')'.repeat(3000)}`),
    400,
    'invalid_query',
  ],
  [
    'deep HTML',
    'POST /',
    gzipSync(`cleanup.mode=cleanHTML&text=${'<b>'.repeat(30_000)}`),
    400,
    'bad_html',
  ],
  ['deep Prolog', 'PUT /rule-sets/a', gzipSync(`a(${'f('.repeat(500_000)}`), 422, 'rules_invalid'],
])('refuses %s, and goes on', async (_, route, body, status, code) => {
  const answer = await send(...route.split(' '), body, { ...FORM, 'content-encoding': 'gzip' });
  expect(answer).toMatchObject({ status, body: { code } });
  expect((await form({ text })).status).toBe(200);
});
