// What a release offered keeps working.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { outlineOf } from '../../src/cases/outline.js';
import { openApiYaml } from '../../src/http/openapi.js';
import { PREDICATE_LIST } from '../../src/http/predicate-list.js';
import * as library from '../../src/index.js';
import { EXTRACTORS } from '../../src/pipeline/render/extractors.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { formOf } from '../../src/prolog/predicates/table.js';
import { runRules } from '../support/run-rules.js';

const offered = parse(readFileSync('test/promises/0.1.0/offered.yaml', 'utf8'));
const api = parse(await openApiYaml());
const lost = (promised: string[], now: Iterable<string>) => {
  const kept = new Set(now);
  return promised.filter((name) => !kept.has(name));
};

test('predicates keep their arities, and their use in a sequence', () => {
  const isGone = (form: string) => !formOf(form.split('/')[0]!, Number(form.split('/')[1]));
  expect(offered.predicates.filter(isGone)).toEqual([]);
  const inSequence = PREDICATE_LIST.response.predicates.flatMap(({ name, inSequence }) =>
    inSequence ? name : [],
  );
  expect(lost(offered.inSequence, inSequence)).toEqual([]);
});

test.each<[string, Record<string, string[]>]>(Object.entries(offered.packs))(
  'the pack %s runs its rules, with their arguments',
  async (name, rules) => {
    const text = readFileSync(`rules/${name}.pl`, 'utf8');
    expect(lost(Object.keys(rules), Object.keys((await runRules(text)).rules))).toEqual([]);
    const { argumentsOf } = outlineOf([{ name, text }]);
    for (const [rule, names] of Object.entries(rules))
      expect(lost(names, argumentsOf.get(rule)!)).toEqual([]);
  },
);

test('routes, request fields and extractors stay', () => {
  const routes = Object.entries<object>(api.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(lost(offered.routes, routes)).toEqual([]);
  for (const [schema, fields] of Object.entries<string[]>(offered.fields))
    expect(lost(fields, Object.keys(api.components.schemas[schema].properties))).toEqual([]);
  expect(lost(offered.extractors, EXTRACTORS.keys())).toEqual([]);
});

test('commands keep their flags and variables', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['dist/cli/main.js', '--help']);
  const [flags, variables] = [new Map<string, string[]>(), new Set<string>()];
  function note(command, above: string): void {
    for (const name of [command.name(), ...command.aliases()])
      flags.set(
        above + name,
        command.options.flatMap(({ short, long }) => [short, long]),
      );
    for (const { envVar } of command.options) variables.add(envVar);
    for (const below of command.commands) note(below, `${above}${command.name()} `);
  }
  for (const name of Object.keys(offered.commands).filter((path) => !path.includes(' '))) {
    expect(stdout).toMatch(new RegExp(`^  (\\w+\\|)?${name}\\b`, 'm'));
    if (!flags.has(name)) note((await import(`../../src/cli/${name}.ts`))[`${name}Command`](), '');
  }
  expect(lost(Object.keys(offered.commands), flags.keys())).toEqual([]);
  for (const [path, promised] of Object.entries<string[]>(offered.commands))
    expect([path, lost(promised, flags.get(path)!)]).toEqual([path, []]);
  expect(lost(offered.variables, variables)).toEqual([]);
});

test("the library keeps its exports, and createAnalyzer's options", () => {
  expect(lost(offered.exports, Object.keys(library))).toEqual([]);
  expect(lost(offered.types, readFileSync('src/index.ts', 'utf8').split(/\W+/))).toEqual([]);
  expect(lost(offered.options, Object.keys(analyzerSettings.shape))).toEqual([]);
});
