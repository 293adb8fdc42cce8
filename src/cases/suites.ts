import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { isMap, type Node } from 'yaml';
import { filesIn, isFolder, readTextFile } from '../batch/files.js';
import { InputError } from '../errors/input-error.js';
import { headings as knownHeadings } from '../pipeline/expected/schema.js';
import { withImportedFiles } from '../pipeline/rule-sets/files.js';
import type { Source } from '../prolog/diagnostics.js';
import type { YamlReader } from './yaml-reader.js';

const CASE_FILE = /\.test\.ya?ml$/i;
const RULE_FILE = /\.pl$/i;
const HEADINGS = Object.keys(knownHeadings.shape);

/** What a file of cases is run with. */
export interface Setup {
  ruleFiles: string[];
  /** Those of the files that could be read, and the files that they import. */
  rules: Source[];
  ruleSets: string[];
  dictionaries: string[];
  classifiers: string[];
  cases: Node | undefined;
}

/** The files of cases that a path stands for: those in a folder, or the one beside a rule file. */
export function caseFilesAt(path: string): string[] {
  if (isFolder(path)) return [...filesIn(path)].filter((file) => CASE_FILE.test(file));
  return RULE_FILE.test(path) ? caseFilesBeside(path) : [normalize(path)];
}

export function caseFilesBeside(path: string): string[] {
  if (!RULE_FILE.test(path)) return [];
  return ['.test.yaml', '.test.yml']
    .map((ending) => normalize(path.replace(RULE_FILE, ending)))
    .filter(existsSync);
}

/** A file is a list of cases for the rule file beside it, or has headings that say more. */
export function readSetup(yaml: YamlReader, file: string, read = readTextFile): Setup {
  const hasHeadings = isMap(yaml.root) && yaml.root.has('cases');
  const headings = hasHeadings ? yaml.fields(yaml.root!, 'The file', '')! : [];
  for (const heading of headings) yaml.isOneOf(heading, HEADINGS, 'There is no heading');
  const { rules, ruleSets, dictionaries, classifiers, cases } = Object.fromEntries(
    headings.map(({ name, value }) => [name, value]),
  );
  const paths = rules
    ? yaml
        .texts(rules, 'A rule file')
        .map((path) => (isAbsolute(path) ? path : join(dirname(file), path)))
    : [`${file.replace(/(\.test)?\.ya?ml$/i, '')}.pl`];
  const named = paths.flatMap((name) => {
    try {
      return { name, text: read(name) };
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      const hint = 'The cases for deals.pl go in deals.test.yaml beside it.';
      return yaml.refuse(rules, thrown.message, hint) ?? [];
    }
  });
  const sources = withImportedFiles(named, read);
  return {
    ruleFiles: [...paths, ...sources.slice(named.length).map(({ name }) => name)],
    rules: sources,
    ruleSets: yaml.texts(ruleSets, 'A rule set'),
    dictionaries: yaml.texts(dictionaries, 'A dictionary'),
    classifiers: yaml.texts(classifiers, 'A classifier'),
    cases: hasHeadings ? cases : yaml.root,
  };
}
