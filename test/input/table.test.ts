import { expect, test } from 'vitest';
import { readLines } from '../../src/input/lines.js';
import { readTable } from '../../src/input/table.js';

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function* byCharacter(text: string) {
  yield* text;
}

const rowsOf = (text: string) =>
  collect(readTable(byCharacter(text), { name: 'a.csv', required: ['text'] }));

test.each([
  ['commas', 'id,text\n1,"Yes, sir"\n', 2],
  ['semicolons and CRLF', 'id;text\r\n1;Yes, sir\r\n', 2],
  ['tabs and CR', 'id\ttext\r1\tYes, sir', 2],
  ["Excel's hint", 'sep=;\nid;text\n1;Yes, sir', 3],
  ['a title, empty rows and another case', 'Tickets, May;\n;\n ID ;Text\n\n;\n1;Yes, sir;\n;\n', 6],
])('reads a table with %s', async (_, text, line) => {
  expect(await rowsOf(text)).toEqual([{ line, cells: { id: '1', text: 'Yes, sir' } }]);
});

test('a faulty row is named by its line, and the rows around it are kept', async () => {
  expect(await rowsOf('id,text\n1,"a\nb"\n2,c,d\n3,e\n4,"f\n')).toMatchObject([
    { line: 2, cells: { text: 'a\nb' } },
    { line: 4, error: expect.stringContaining('3 cells') },
    { line: 5, cells: { text: 'e' } },
    { line: 6, error: expect.stringContaining('never closed') },
  ]);
});

test('a missing column is named, with those that are there', async () => {
  await expect(rowsOf('id,body\n1,a')).rejects.toThrow(/"text".*id, body/);
});

test('lines are counted alike whatever ends them', async () => {
  expect(await collect(readLines(byCharacter('a\r\n\r\nb\rc\n \nd')))).toEqual([
    { line: 1, text: 'a' },
    { line: 3, text: 'b' },
    { line: 4, text: 'c' },
    { line: 6, text: 'd' },
  ]);
});
