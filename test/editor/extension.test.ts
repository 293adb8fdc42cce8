import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { caseFileSchema, packExtension } from '../../scripts/vscode-extension.js';
import { readCases } from '../../src/cases/read-cases.js';
import { caseFilesAt, readSetup } from '../../src/cases/suites.js';
import { YamlReader } from '../../src/cases/yaml-reader.js';
import { caseFile } from '../../src/pipeline/expected/schema.js';

test('the packed extension holds every file that it names, and needs no packages', () => {
  const files = unzipSync(packExtension());
  const manifest = strFromU8(files['extension/package.json']);
  const named = [...manifest.matchAll(/"(?:\.\/)?([\w.-]+\.js(?:on)?)"/g)].map(
    ([, name]) => `extension/${name}`,
  );
  expect(named).toHaveLength(4);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(named));
  expect(strFromU8(files['extension/extension.js'])).not.toMatch(/require\("vscode-/);
});

test('the JSON Schema of case files is up to date; `npm run generate` renews it', () => {
  expect(readFileSync('editors/vscode/case-file.schema.json', 'utf8')).toBe(caseFileSchema());
});

test.each(caseFilesAt('rules'))('%s fits the schema', (file) => {
  expect(caseFile.safeParse(parse(readFileSync(file, 'utf8'))).error).toBeUndefined();
});

test.each([
  ['- { text: A cat., expect: { r: true } }', true],
  ['- { name: 7, text: A cat., metadata: { a: [1, b] }, expect: { r: [{ W: [A, cat] }] } }', true],
  [
    '{ ruleSets: pets, cases: [{ text: A cat., expect: { r: { W: { text: cat, occurrence: 1 } } } }] }',
    true,
  ],
  ['- { txt: A cat., expect: { r: true } }', false],
  ['- { text: A cat. }', false],
  ['- { text: A cat., expect: { r: maybe } }', false],
  ['- { text: A cat., expect: { r: { W: { text: cat, place: 1 } } } }', false],
  ['{ rule: a.pl, cases: [] }', false],
])('the schema and the reader agree on %s', (text, isValid) => {
  const yaml = new YamlReader('a.test.yaml', text);
  readCases(yaml, readSetup(yaml, 'a.test.yaml', () => '').cases, {
    argumentsOf: new Map([['r', ['W']]]),
    clauses: [],
  });
  expect([yaml.mistakes.length === 0, caseFile.safeParse(parse(text)).success]).toEqual([
    isValid,
    isValid,
  ]);
});
