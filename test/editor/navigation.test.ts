import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnose } from '../../src/editor/server/diagnose.js';
import { definitionAt, renameAt } from '../../src/editor/server/navigate.js';
import { Project } from '../../src/editor/server/project.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { folderWith } from '../cli/run-command.js';
import { TEST_SETTINGS } from '../support/run-rules.js';

const FILES = {
  'main.pl':
    ":- use_rules('lib/pets.pl'), use_rule_set(presidents).\nr(W) :- pet(W), own(W), president(_).\nown(pet).",
  'other.pl': ":- use_rules('lib/pets.pl').\ns(L) :- maplist(pet, L), lemma(_, pet).",
  'apart.pl': 'pet(W) :- lemma(W, dog).',
  'lib/pets.pl':
    ':- module(pets, [pet/1]).\npet(W) :- own(W).\nown(W) :- sequence(pattern(own(W))).\npattern(own(W), lemma(W, cat)).',
  'lib/pets.test.yaml': '- text: A pet.\n  expect: { pet: false }',
};

function open(name, files = FILES) {
  const path = folderWith(files);
  const document = TextDocument.create(pathToFileURL(path(name)).href, 'prolog', 1, files[name]);
  const project = new Project(analyzerSettings.parse(TEST_SETTINGS), () => [document]);
  project.folders = [path()];
  return { path, document, project };
}

/** The files that change, as they then read. */
async function renamed(name, word, newName) {
  const { path, document, project } = open(name);
  const { changes } = await renameAt(document, FILES[name].indexOf(word), project, newName);
  const entries = Object.entries(changes).map(([uri, edits]) => {
    const before = TextDocument.create(uri, '', 0, readFileSync(fileURLToPath(uri), 'utf8'));
    return [fileURLToPath(uri).slice(path().length + 1), TextDocument.applyEdits(before, edits)];
  });
  return Object.fromEntries(entries);
}

test('a rule is renamed in its file, its export list, its importers and its cases, and nowhere else', async () => {
  expect(await renamed('main.pl', 'pet(W)', 'animal')).toEqual({
    'main.pl': FILES['main.pl'].replace('pet(W)', 'animal(W)'),
    'other.pl': FILES['other.pl'].replace('(pet,', '(animal,'),
    'lib/pets.pl': FILES['lib/pets.pl'].replace(/\bpet\b/g, 'animal'),
    'lib/pets.test.yaml': FILES['lib/pets.test.yaml'].replace('pet:', 'animal:'),
  });
});

test('a private rule, a pattern and a variable are each apart from others of their name', async () => {
  const text = FILES['lib/pets.pl'];
  expect(await renamed('lib/pets.pl', 'own(W).', 'mine')).toEqual({
    'lib/pets.pl': text.replace(/(?<!\()own/g, 'mine'),
  });
  expect(await renamed('lib/pets.pl', 'own(W), l', 'mine')).toEqual({
    'lib/pets.pl': text.replaceAll('(own', '(mine'),
  });
  expect(await renamed('lib/pets.pl', 'W', 'Cat')).toEqual({
    'lib/pets.pl': text.replace('pet(W) :- own(W)', 'pet(Cat) :- own(Cat)'),
  });
});

test.each([
  ['pet(W)', 'own', 'own/1 already'],
  ['pet(W)', 'lemma', 'lemma/1 already'],
  ['pet(W)', 'Two words', 'lower-case'],
  ['president(', 'boss', 'rule set presidents'],
  ['use_rules', 'x', 'Only your own'],
])('%s cannot be renamed %s', async (word, newName, reason) => {
  await expect(renamed('main.pl', word, newName)).rejects.toThrow(reason);
});

test.each([
  ['president(', 'rules/presidents.pl'],
  ['lib/', 'lib/pets.pl'],
])('%s leads to %s', async (word, file) => {
  const { document, project } = open('main.pl');
  const [{ uri }] = await definitionAt(document, FILES['main.pl'].indexOf(word), project);
  expect(uri.slice(-file.length)).toBe(file);
});

test('an error in an imported file is marked at the import', async () => {
  const { document, project } = open('a.pl', {
    'a.pl': ":- use_rules('b.pl').",
    'b.pl': '\nb :- (.',
  });
  const [{ at, diagnostic }] = await diagnose(document, project);
  expect([at, diagnostic.message]).toEqual([13, expect.stringContaining('b.pl:2: ')]);
});
