import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { type Corpus, readCorpus } from '../../src/batch/documents.js';
import { folderWith } from '../cli/run-command.js';

async function readAt(folder: string, options: Partial<Corpus> = {}) {
  const corpus = { excluded: new Set<string>(), maxTextBytes: 100, onGuessedEncoding() {} };
  const entries = [];
  for await (const entry of readCorpus({ ...corpus, paths: [folder], ...options })) {
    const id = entry.id.replace(`${folder}/`, '');
    entries.push('error' in entry ? [id, entry.code] : [id, entry.text, entry.metadata]);
  }
  return entries;
}

const read = (files: Record<string, string | Buffer>, options?: Partial<Corpus>) =>
  readAt(folderWith(files)(), options);

it('walks a folder in order, past hidden files, loops and what it cannot read', async () => {
  const at = folderWith({
    'b/z.txt': 'Z',
    'a.rtf': '{\\rtf1 A}',
    '.git/x': 'X',
    'c.txt': 'C'.repeat(101),
    'd.txt': Buffer.from('\ufeffCafé', 'utf16le'),
  });
  symlinkSync(at(), at('b/up'));
  symlinkSync(at('nowhere'), at('e.txt'));
  expect(await readAt(at())).toEqual([
    ['a.rtf', 'not_text'],
    ['b/z.txt', 'Z', {}],
    ['c.txt', 'too_large'],
    ['d.txt', 'Café', {}],
    ['e.txt', 'unusable_file'],
  ]);
});

it('reads a table as a spreadsheet saves it, and says that it guessed the code page', async () => {
  const table =
    'Export\r\nRef;Body;Total;Zip\r\n7;"Café\r\nau lait";12.50;01234\r\n;;;\r\n;B;;\r\n8;a;b;c;d';
  const guessed: string[] = [];
  const options = {
    textColumn: 'Body',
    idColumn: 'REF',
    onGuessedEncoding: guessed.push.bind(guessed),
  };
  expect(await read({ 'a.csv': Buffer.from(table, 'latin1') }, options)).toEqual([
    ['7', 'Café\r\nau lait', { total: 12.5, zip: '01234' }],
    ['a.csv:6', 'B', {}],
    ['a.csv:7', 'bad_row'],
  ]);
  expect(guessed).toHaveLength(1);
});

it('reads JSON lines, keeps long ids exact and goes on past a bad line', async () => {
  const lines = [
    '{"id": 1234567890123456789, "text": "1234567890123456789", "user": {"tags": ["a", "b"]}}',
    '{"text": "cut',
    '',
    '{"id": "x", "body": "B"}',
    '3',
    '\ufeff{"Text": "T", "n": 0.12345678901234568}',
  ];
  expect(await read({ 'a.jsonl': lines.join('\n') })).toEqual([
    ['1234567890123456789', '1234567890123456789', { 'user.tags': ['a', 'b'] }],
    ['a.jsonl:2', 'bad_json'],
    ['x', 'missing_column'],
    ['a.jsonl:5', 'bad_row'],
    ['a.jsonl:6', 'T', { n: [0.12345678901234568] }],
  ]);
});

it.each<[string, string, Partial<Corpus>]>([
  ['a.json', '[\n{"text": "A"},\n"B"]', {}],
  ['a.json', '{"text": "A"}\n{"text": "B"}', {}],
  ['export', '{"text": "A"}\n{"text": "B"}', {}],
  ['export', 'body\nA\nB', { textColumn: 'body' }],
  ['a.jsonl', '{"post": {"body": "A"}}\n{"post": {"body": "B"}}', { textColumn: 'post.body' }],
  ['a.txt', 'A\n\nB\n', { inputFormat: 'lines' }],
])('finds two documents in %s with %j', async (name, content, options) => {
  expect((await read({ [name]: content }, options)).map(([, text]) => text)).toEqual(['A', 'B']);
});

it.each([
  [
    ',',
    ['"1,249.50"', '1.24950E+03', '"1,249"', '"12,34,567"', '−5'],
    [1249.5, 1249.5, 1249, 1234567, -5],
  ],
  [
    ';',
    ['1.249', '1249,50', '1.249,50', '1 249,5', '1,2495E+03'],
    [1249, 1249.5, 1249.5, 1249.5, 1249.5],
  ],
  [';', ['1,249', '１２'], [1.249, 12]],
  [';', ['1.249', '2.5'], [1.249, 2.5]],
  [
    ';',
    ['007', '1,2,3', '12E3', '192.168.100.200', '1.2.3'],
    ['007', '1,2,3', '12E3', '192.168.100.200', '1.2.3'],
  ],
])('reads numbers in cells that %j parts: %j', async (delimiter, cells, values) => {
  const table = ['text', ...cells.map(() => 'A')].map(
    (text, row) => text + delimiter + (cells[row - 1] ?? 'sum'),
  );
  const entries = await read({ 't.csv': table.join('\n') });
  expect(entries.map(([, , metadata]) => (metadata as { sum: unknown }).sum)).toEqual(values);
});
