import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { curlCommand } from '../../src/workbench/model/curl.js';
import { ruleNameFor } from '../../src/workbench/model/drafts.js';
import { firstComment } from '../../src/workbench/model/first-comment.js';
import { operationsOf, shapesOf, typeName } from '../../src/workbench/model/openapi.js';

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
