import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { curlCommand } from '../../src/workbench/model/curl.js';
import { ruleNameFor } from '../../src/workbench/model/drafts.js';
import { firstComment } from '../../src/workbench/model/first-comment.js';
import { openCall } from '../../src/workbench/model/open-call.js';
import { operationsOf, shapesOf, typeName } from '../../src/workbench/model/openapi.js';
import { tokenAtColumn } from '../../src/workbench/model/places.js';

test.for([
  ['r :- lemma(W, ', { name: 'lemma', argument: 1 }],
  ["r :- mention(W, [a, 'b), (', ", { name: 'mention', argument: 1 }],
  ['r :- sequence(gap(2), % or(\n a, ', { name: 'sequence', argument: 2 }],
  ['r :- lemma(W.\ns :- ', undefined],
])('the open call of %j', ([source, call]) => {
  expect(openCall(source)).toEqual(call);
});

test('a diagnostic’s column counts code points, and marks a whole token', () => {
  const line = "r('😀') :- lema(W)";
  const marked = (column: number) => {
    const { from, to } = tokenAtColumn(line, column);
    return line.slice(from, to);
  };
  expect([3, 11, 99].map(marked)).toEqual(["'😀'", 'lema', ')']);
});

test('a new rule gets a plain name that is not taken', () => {
  expect(ruleNameFor('Zoë’s café, at 9 sharp', '')).toBe('find_zoe_s_cafe_at');
  expect(ruleNameFor('😀', 'find_phrase. find_phrase_2.')).toBe('find_phrase_3');
});

test('a rule file is summed up by its first paragraph', () => {
  expect(firstComment('% One\r\n% two.\r\n%\r\n% Three.\r\n')).toBe('One two.');
  expect(firstComment('r. % No.\n')).toBe('');
});

test('nothing in a request can end the here-document of its curl command', () => {
  const request = { text: "a\nJSON\n'$(b)'" };
  const [, body] = curlCommand('http://localhost/analyze', request, false).split(
    /<<'JSON'\n|^JSON$/m,
  );
  expect(JSON.parse(body)).toEqual(request);
});

test('the API’s description gives routes, fields and types', () => {
  const api = parse(readFileSync('openapi.yaml', 'utf8'));
  const analyze = operationsOf(api).find(({ path }) => path === '/analyze');
  const [fields] = shapesOf(api, analyze.requestBody.content['application/json'].schema);
  const types = Object.fromEntries(fields.map(({ name, schema }) => [name, typeName(schema)]));
  expect(types).toMatchObject({
    text: 'string',
    engine: '"swi" | "tau"',
    extractors: 'string | list of string',
  });
});
