import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isMap } from 'yaml';
import { fileError, readTextFile } from '../batch/files.js';
import type { LearnRequest } from '../learn/request.js';
import type { Diagnostic } from '../prolog/diagnostics.js';
import type { Outline } from './outline.js';
import { type Case, readCases } from './read-cases.js';
import { readSetup } from './suites.js';
import { YamlReader } from './yaml-reader.js';

type Examples = Pick<LearnRequest, 'cases' | 'dictionaries' | 'classifiers'>;

/** A file of cases whose rules need not exist yet. */
export function readExamples(file: string): { examples: Examples; mistakes: Diagnostic[] } {
  const source = readTextFile(file);
  const yaml = new YamlReader(file, source);
  const { cases: list, dictionaries, classifiers } = readSetup(yaml, file, () => '');
  const cases = readCases(yaml, list, namedIn(new YamlReader(file, source), file));
  const examples = {
    cases: cases.map((one) => asGiven(one, dirname(file))),
    dictionaries,
    classifiers,
  };
  return { examples, mistakes: yaml.mistakes };
}

/** Every rule and argument that the cases name. */
function namedIn(yaml: YamlReader, file: string): Outline {
  const argumentsOf = new Map<string, string[]>();
  const fieldsOf = (node: Parameters<YamlReader['items']>[0]) =>
    (node && yaml.fields(node, '', '')) ?? [];
  for (const node of yaml.items(readSetup(yaml, file, () => '').cases))
    for (const { name, value } of fieldsOf(
      fieldsOf(node).find(({ name }) => name === 'expect')?.value,
    )) {
      const names = yaml
        .items(value)
        .filter(isMap)
        .flatMap(fieldsOf)
        .map((field) => field.name);
      argumentsOf.set(name, [...new Set([...(argumentsOf.get(name) ?? []), ...names])]);
    }
  return { argumentsOf, clauses: [] };
}

function asGiven(
  { name, text, filename, file, metadata, expect }: Case,
  folder: string,
): Examples['cases'][number] {
  const expected = [...expect].map(([rule, matches]) => [
    rule,
    matches === 'any' || matches.map((match) => Object.fromEntries(match)),
  ]);
  const given = {
    name,
    metadata: metadata as Record<string, string[]>,
    expect: Object.fromEntries(expected),
  };
  if (file === undefined) return { ...given, text, filename };
  try {
    return {
      ...given,
      text: readFileSync(resolve(folder, file), 'base64'),
      filename: file,
      encoding: 'base64',
    };
  } catch (thrown) {
    throw fileError(thrown, file, 'read');
  }
}
