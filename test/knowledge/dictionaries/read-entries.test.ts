import { describe, expect, it } from 'vitest';
import { parseSettings } from '../../../src/knowledge/dictionaries/entries.js';
import { readEntries } from '../../../src/knowledge/dictionaries/read-entries.js';

const aspirin = { id: '7', text: 'aspirin', data: { type: ['drug'] } };

describe('readEntries', () => {
  it.each([
    ['a.json', JSON.stringify([aspirin], null, 2)],
    [
      'a.jsonl',
      `${JSON.stringify(aspirin)}\r\n\r\n{"id":7,"Text":" aspirin","data":{"type":"drug"}}`,
    ],
    ['a.csv', 'id,text,type,note\n7,aspirin,drug,'],
    ['a.csv', 'id,text,data\n7,aspirin,"{""type"":[""drug""]}"'],
    ['a.txt', 'Our drugs\nID\tText\tType\n\t\t\n7\taspirin\tdrug'],
  ])('reads %s: %j', async (name, text) => {
    expect(await readEntries(text, name)).toEqual([aspirin]);
  });

  it('reads a plain list whole, and gives its phrases the same ids each time', async () => {
    const entries = await readEntries('[sic]\nAcme, Inc.\n\ntext\ntext\n', 'a.txt');
    expect(entries.map(({ text }) => text)).toEqual(['[sic]', 'Acme, Inc.', 'text']);
    expect(await readEntries('["Acme, Inc."]', 'a.json')).toEqual([entries[1]]);
  });

  it.each(['a.csv', 'standard input'])('reads a column without a header from %s', async (name) => {
    const saved = 'Initech\r\n"Acme, Inc."\r\n\r\n"The ""Best"" Firm"\r\nA; B\r\n';
    expect((await readEntries(saved, name)).map(({ text }) => text)).toEqual([
      'Initech',
      'Acme, Inc.',
      'The "Best" Firm',
      'A; B',
    ]);
  });

  it('derives one id from any spelling of a phrase and order of columns', async () => {
    expect(await readEntries('text,a,b\ncafe\u0301\u00a0noir,1,2', 'a.csv')).toEqual(
      await readEntries('b,a,text\n2,1,café noir', 'a.csv'),
    );
  });

  it('takes no phrase of a list for a header', async () => {
    expect(await readEntries('email\nvoice, text\nfax', 'a.txt')).toHaveLength(3);
  });

  it.each([
    ['a.csv', '1,aspirin\n2,ibuprofen', /no header.*--format list/],
    ['a.csv', 'id,text\n1,a\n2,\n1,b', /line 3: .*no "text".*\n.*line 4: .*used at line 2/],
    ['a.csv', 'text,data\na,drug', /line 2: "data" must be a JSON object/],
    ['a.txt', '1\taspirin', /line 1: .*tab/],
    ['a.txt', 'a\0b', /control character/],
    ['a.txt', 'a '.repeat(65), /limit is 64/],
    ['a.json', '[\n{"text": "a"}\n{"text": "b"}]', /not valid JSON at line 3/],
    ['a.json', '[{"txt": "a"}, 3]', /item 1: Unknown field "txt".*\n.*item 2: Expected an object/],
    ['a.json', '[{"text": "a", "data": {"k": {}}}]', /nested/],
    ['a.json', '[{"text": "a", "id": 12345678901234567890}]', /in quotes/],
    ['a.jsonl', '{"text": "a"}\n{"text": ', /line 2: Not valid JSON/],
  ])('explains the fault in %s: %j', async (name, text, message) => {
    await expect(readEntries(text, name)).rejects.toThrow(message);
  });
});

describe('parseSettings', () => {
  it('fills in defaults, and ignores case when stemming', () => {
    expect(parseSettings({})).toEqual({
      matchType: 'token',
      caseInsensitive: false,
      language: 'any',
    });
    expect(parseSettings({ matchType: 'STEM' })).toMatchObject({ caseInsensitive: true });
  });

  it.each([
    [{ matchType: 'fuzzy' }, 'token or stem'],
    [{ caseInsensitive: 'no' }, 'true or false'],
    [{ language: 'en' }, 'three letters'],
  ])('refuses %j', (settings, message) => {
    expect(() => parseSettings(settings)).toThrow(message);
  });
});
