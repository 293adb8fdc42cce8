import { lstatSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { importedBasePath } from '../../../src/knowledge/base/format.js';
import { knowledgeBase } from '../../../src/knowledge/base/knowledge-base.js';
import { scratchFolder } from '../../store/scratch-folder.js';
import { importContent, jsonLines, titlesNamed } from './folders.js';

const TWO = [{ title: 'Globex' }, { title: 'Initech' }];
/** The same two lines, each a bzip2 stream of its own, as parallel compressors write them. */
const TWO_BZIP2 = Buffer.from(
  'QlpoOTFBWSZTWXTKa3IAAAjdgAAQEAAAEACAEiSESiAAIiGmTG1QgGgAnoSyWDJ4MH+LuSKcKEg6ZTW5AEJaaDkxQVkmU1lpWe2hAAAJXYAAEBAAABAAIAplBAogACITBMT9UIBoAKgukjTRk8d4N8XckU4UJBpWe2hA',
  'base64',
);

describe('formats', () => {
  it.each([
    ['JSON lines', jsonLines(TWO)],
    ['a JSON array', JSON.stringify(TWO)],
    ['an indented JSON array', JSON.stringify(TWO, null, 2)],
    ['a JSON array whose brackets share lines', JSON.stringify(TWO).replace(',', ',\n')],
    ['JSON lines without a last line end', jsonLines(TWO).trim()],
    ['gzip', gzipSync(jsonLines(TWO))],
    ['bzip2', TWO_BZIP2],
    ['CSV', 'title\nGlobex\nInitech\n'],
    [
      "a spreadsheet's table in UTF-16",
      Buffer.from('\ufeffFirms\r\n\r\nType;Title\r\n;Globex\r\n;Initech\r\n', 'utf16le'),
    ],
  ])('reads %s', async (_, content) => {
    const dataFolder = scratchFolder();
    expect(await importContent(content, { dataFolder })).toMatchObject({
      entities: 2,
      badLines: 0,
    });
    expect(titlesNamed(dataFolder, 'initech')).toEqual(['Initech']);
  });

  it('reads every column of a table', async () => {
    const dataFolder = scratchFolder();
    const table =
      'Title,Aliases,Types,Prominence,Context,Description,Wikidata ID,freebase_id,Owner\n' +
      '"Globex, Inc.",GBX|Globex Group,bank|Supplier|/business/issuer,"7,5",Finance|Ohio,a bank,Q1,/m/01,Ann\n';
    const { ignoredFields } = await importContent(table, { dataFolder });
    expect([...ignoredFields]).toEqual(['owner']);
    expect(titlesNamed(dataFolder, 'GBX')).toEqual(['Globex, Inc.']);
    expect(knowledgeBase(dataFolder).record('Globex, Inc.')).toEqual({
      title: 'Globex, Inc.',
      classes: ['Company', 'Supplier', 'Bank'],
      freebaseTypes: ['/business/issuer'],
      prominence: 7.5,
      context: ['Finance', 'Ohio'],
      description: 'a bank',
      wikidataId: 'Q1',
      freebaseId: '/m/01',
    });
  });

  it('gives records in the order asked for, from both bases', async () => {
    const dataFolder = scratchFolder();
    await importContent('title,context\nGlobex,Ohio\nChicago,Jazz\n', { dataFolder, alone: false });
    const contexts = knowledgeBase(dataFolder)
      .records(['Globex', 'No such title', 'Chicago', 'Globex'])
      .map((record) => record?.context);
    expect(contexts).toEqual([
      ['Ohio'],
      undefined,
      expect.arrayContaining(['Illinois', 'Jazz']),
      ['Ohio'],
    ]);
  });

  it('merges the aliases of a repeated title', async () => {
    const dataFolder = scratchFolder();
    const tally = await importContent('title,alias\nGlobex,GBX\nGlobex,Glo\n', { dataFolder });
    expect(tally).toMatchObject({ entities: 1, repeated: 1 });
    expect(titlesNamed(dataFolder, 'Glo')).toEqual(['Globex']);
  });

  it('keeps awkward text as text', async () => {
    const dataFolder = scratchFolder();
    await importContent(
      jsonLines([{ title: "A'); DROP TABLE names;--" }, { title: 'B\ud800\0c' }]),
      { dataFolder },
    );
    expect(titlesNamed(dataFolder, "A' DROP TABLE names")).toEqual(["A'); DROP TABLE names;--"]);
    expect(titlesNamed(dataFolder, 'bc')).toEqual(['B\ufffd c']);
  });

  it('skips bad lines and says what is wrong with each', async () => {
    const faults: string[] = [];
    const content = `{"title":"Globex"}\n{"title":\n7\n{}\n${jsonLines([
      { title: 'A', prominence: 50 },
      { title: 'B', wikidataId: '90' },
      { title: 'C', aliases: [{}] },
      { title: 'D' },
    ])}`;
    const tally = await importContent(content, {
      dataFolder: scratchFolder(),
      onBadLine: (_, line, error) => faults.push(`${line} ${error}`),
    });
    expect(tally).toMatchObject({ entities: 2, badLines: 6 });
    expect(faults).toEqual(
      [
        '2 .*not JSON',
        '3 .*not an object',
        '4 .*no "title"',
        '5 .*from 1 to 9',
        '6 .*Q90',
        '7 .*must be text',
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

describe('a Wikidata dump', () => {
  const claim = (value: unknown, rank = 'normal') => ({ rank, mainsnak: { datavalue: { value } } });
  const is = (number: number, rank?: string) => claim({ 'numeric-id': number }, rank);
  const item = (number: number, title: string, sitelinks: number, claims: object, more = {}) => ({
    type: 'item',
    id: `Q${number}`,
    labels: { en: { value: title } },
    aliases: [],
    sitelinks: Object.fromEntries(
      Array.from({ length: sitelinks }, (_, index) => [
        index ? `wiki${index}` : 'enwiki',
        { title },
      ]),
    ),
    claims,
    ...more,
  });
  const dump = `[\n${[
    item(
      9001,
      'Ann Vexley',
      40,
      {
        P31: [is(5)],
        P106: [is(9002), is(9005, 'deprecated')],
        P27: [is(9004)],
        P646: [claim('/m/0ann')],
      },
      { aliases: { en: [{ value: 'Vex' }] } },
    ),
    item(9002, 'goalkeeper', 0, { P279: [is(9003)] }),
    item(9003, 'association football player', 0, { P279: [is(5)] }),
    item(
      9004,
      'Ruritania',
      100,
      {
        P31: [is(9999), { mainsnak: { snaktype: 'somevalue' } }],
        P1549: [claim({ language: 'en', text: 'Ruritanian' })],
      },
      { descriptions: { en: { value: 'country in Europe' } } },
    ),
    item(9005, 'politician', 0, { P279: [is(9005)] }),
    item(9006, 'Vexley (disambiguation)', 3, {}),
    item(9007, 'Strelsau', 2, []),
    { type: 'property', id: 'P31' },
  ]
    .map((row) => JSON.stringify(row))
    .join(',\n')}\n]\n`;

  it('gives titles, aliases, ids, and classes that come later in the dump', async () => {
    const dataFolder = scratchFolder();
    expect(await importContent(dump, { dataFolder })).toMatchObject({
      entities: 3,
      withoutArticle: 5,
      badLines: 0,
    });
    const { record } = knowledgeBase(dataFolder);
    expect(record('Ann Vexley')).toMatchObject({
      classes: ['SoccerPlayer'],
      context: ['Ruritania'],
      prominence: 4.3,
      wikidataId: 'Q9001',
      freebaseId: '/m/0ann',
    });
    expect(record('Ruritania')?.classes).toEqual(['Country']);
    expect(titlesNamed(dataFolder, 'Vex')).toEqual(['Ann Vexley']);
    expect(titlesNamed(dataFolder, 'Ruritanians')).toEqual(['Ruritania']);
    expect(readdirSync(dirname(importedBasePath(dataFolder)))).toEqual(['imported.sqlite']);
  });

  it("leaves out Wikimedia's own pages, also those without a description", async () => {
    const dataFolder = scratchFolder();
    const items = [
      item(1, 'Vexley', 3, { P31: [is(4167410)] }),
      item(2, 'Mayors of Strelsau', 3, { P31: [is(9003)] }),
      item(3, 'Ann Vexley', 3, { P31: [is(5), is(9003)] }),
      item(9003, 'list of office holders', 0, { P279: [is(13406463)] }),
    ];
    expect(await importContent(jsonLines(items), { dataFolder })).toMatchObject({ entities: 1 });
    expect(titlesNamed(dataFolder, 'Vexley')).toEqual(['Ann Vexley']);
  });

  // Windows could not rename or remove such a file.
  it.runIf(process.platform === 'linux')('holds no file open afterwards', async () => {
    const dataFolder = scratchFolder();
    await importContent(dump, { dataFolder });
    await importContent(dump.slice(0, -3), { dataFolder }).catch(() => {});
    const open = readdirSync('/proc/self/fd').map((fd) => `/proc/self/fd/${fd}`);
    const paths = open.flatMap((link) =>
      lstatSync(link, { throwIfNoEntry: false }) ? readlinkSync(link) : [],
    );
    expect(paths.filter((path) => path.startsWith(dataFolder))).toEqual([]);
  });

  it('leaves out what is below a minimum prominence', async () => {
    const dataFolder = scratchFolder();
    expect(await importContent(dump, { dataFolder, minProminence: 3 })).toMatchObject({
      entities: 2,
      belowProminence: 1,
    });
    expect(titlesNamed(dataFolder, 'Strelsau')).toEqual([]);
  });
});

describe('swapping', () => {
  const many = jsonLines(Array.from({ length: 3000 }, (_, index) => ({ title: `Firm ${index}` })));

  it('shows a reader the old base until the new one is whole', async () => {
    const dataFolder = scratchFolder();
    await importContent(jsonLines(TWO), { dataFolder });
    const seen = () => [...titlesNamed(dataFolder, 'Globex'), ...titlesNamed(dataFolder, 'Firm 1')];
    const during: string[][] = [];
    await importContent(many, { dataFolder, onProgress: () => during.push(seen()) });
    expect(during).toEqual([['Globex'], ['Globex'], ['Globex']]);
    expect(seen()).toEqual(['Firm 1']);
  });

  it.each([
    ['a cut gzip file', gzipSync(many).subarray(0, 4000), {}, /cut short/],
    ['a cut bzip2 file', TWO_BZIP2.subarray(0, -20), {}, /cut short/],
    ['a list that is cut between lines', `[\n${many.replaceAll('\n', ',\n')}`, {}, /cut short/],
    ['lines that are cut within one', many.slice(0, -4), {}, /cut short/],
    ['an empty file', '', {}, /empty/],
    ['only bad lines', '{\n', {}, /No entity/],
    ['a PDF', '%PDF-1.7', {}, /PDF/],
    ['an interruption', many, { signal: AbortSignal.abort() }, /abort/],
  ])('keeps the old base after %s', async (_, content, options, message) => {
    const dataFolder = scratchFolder();
    await importContent(jsonLines(TWO), { dataFolder });
    await expect(importContent(content, { dataFolder, ...options })).rejects.toThrow(message);
    expect(titlesNamed(dataFolder, 'Globex')).toEqual(['Globex']);
    expect(readdirSync(dirname(importedBasePath(dataFolder)))).toEqual(['imported.sqlite']);
  });

  it('refuses a newer format and a damaged file', async () => {
    const dataFolder = scratchFolder();
    const path = importedBasePath(dataFolder);
    await importContent(jsonLines(TWO), { dataFolder });
    new Database(path).exec('PRAGMA user_version = 99');
    expect(() => knowledgeBase(dataFolder)).toThrow(/format 99.*Upgrade/);
    writeFileSync(path, 'not a database');
    expect(() => knowledgeBase(dataFolder)).toThrow(/cannot be read.*kb remove/);
  });
});
