import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { checkpointFiles } from '../batch/checkpoint.js';
import { type InputFormat, STANDARD_INPUT } from '../batch/documents.js';
import { isFolder } from '../batch/files.js';
import type { Metadata } from '../batch/metadata.js';
import type { Columns } from '../batch/records.js';
import { InputError } from '../errors/input-error.js';
import { EXTRACTORS } from '../pipeline/render/extractors.js';
import type { AnalyzeRequest } from '../pipeline/request.js';
import type { Source } from '../prolog/diagnostics.js';
import type { EngineName } from '../prolog/engines/engine.js';
import { BUILT_IN_COLUMNS } from './report/rows.js';
import { TREE_RULES } from './report/tree.js';
import { readRuleFiles, ruleFilesAt } from './rule-options.js';

export const FORMATS = ['table', 'json', 'jsonl', 'csv', 'tree'] as const;

export interface AnalyzeOptions extends Columns {
  text?: string;
  inputFormat?: InputFormat;
  cleanup?: AnalyzeRequest['cleanup'];
  meta?: Metadata;
  referenceDate?: string;
  rules?: string[];
  ruleSets?: string[];
  extractors?: string[];
  redact?: string[];
  dictionaries?: string[];
  classifiers?: string[];
  engine: EngineName;
  language?: 'eng';
  offsets: 'codepoints' | 'utf16';
  explain?: boolean;
  format?: (typeof FORMATS)[number];
  output?: string;
  resume?: boolean;
  quiet?: boolean;
}

/** What `hornbook analyze` is to do, once its options have been checked against each other. */
export interface Plan {
  paths: string[];
  /** One file or text, and no folder. */
  isOneSource: boolean;
  /** The run's own files, which are no documents even if they lie among them. */
  excluded: Set<string>;
  request: Omit<AnalyzeRequest, 'text'> & { rules?: Source[]; extractors?: string[] };
  format: (typeof FORMATS)[number];
  output: string | undefined;
}

function refuse(message: string): never {
  throw new InputError('wrong_usage', message);
}

export function planAnalysis(given: string[], options: AnalyzeOptions, ruleSets: Source[]): Plan {
  const { cleanup, dictionaries, classifiers, engine, language, explain, meta: metadata } = options;
  const { redact, referenceDate } = options;
  const output = options.output === '-' ? undefined : options.output;
  if (options.resume && !output)
    refuse('--resume needs --output, to know which file to go on with.');
  const paths = pathsOf(given, options);
  const folders = paths.filter((path) => path !== STANDARD_INPUT && isFolder(path));
  const name = options.rules?.find((path) => /^[\w@-]+$/.test(path) && !existsSync(path));
  if (name) refuse(`There is no file ${name}. For a rule set, write --rule-sets ${name}.`);
  const ruleFiles = ruleFilesAt(options.rules ?? []);
  const files = readRuleFiles(ruleFiles);
  if (output) protect([...paths, ...files.map(({ name }) => name)], output);

  const format = formatOf(options);
  const sources = [...ruleSets, ...files];
  if (format === 'tree' && (sources.length > 0 || options.extractors || redact))
    refuse('--format tree shows the parse alone. Leave out the rules and extractors.');
  if (redact && sources.length === 0)
    refuse('--redact names rules. Give them with --rules or --rule-sets.');
  if (format === 'tree') sources.push(TREE_RULES);
  const rules = sources.length > 0 ? sources : undefined;
  const isRows = format === 'table' || format === 'csv';
  const asksNothing = !rules && !classifiers;
  const extractors =
    options.extractors ?? (isRows && asksNothing ? ['entities', 'topics'] : undefined);
  // Rows cut their context from the text, which JavaScript counts in UTF-16.
  const offsets = isRows ? 'utf16' : options.offsets;
  const own = [...ruleFiles, ...(output ? [output, ...checkpointFiles(output)] : [])];
  return {
    paths,
    isOneSource: paths.length <= 1 && folders.length === 0,
    excluded: new Set(own.map((path) => resolve(path))),
    request: {
      rules,
      extractors,
      redact,
      referenceDate,
      cleanup,
      dictionaries,
      classifiers,
      engine,
      language,
      explain,
      metadata,
      offsets,
    },
    format,
    output,
  };
}

function pathsOf(paths: string[], { text }: AnalyzeOptions): string[] {
  if (text !== undefined)
    return paths.length === 0 ? [] : refuse('Give files or --text, not both.');
  if (paths.length === 0 && process.stdin.isTTY)
    refuse('Name a file or a folder, pipe a text in, or try --text "Some words."');
  return paths.length > 0 ? paths : [STANDARD_INPUT];
}

/** By inode, since a link or another spelling may name the same file. */
function protect(inputs: string[], output: string): void {
  const identity = (path: string): string | undefined => {
    try {
      const stats = statSync(path, { bigint: true });
      return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
    } catch {
      return undefined;
    }
  };
  const target = identity(output);
  if (target && inputs.some((path) => identity(path) === target))
    refuse(`${output} is one of the inputs. Give --output another name.`);
}

/** The built-in extractors among those asked for that only JSON can show. */
export function tooDeepForRows(extractors: string[] = []): string[] {
  return extractors.filter((name) => EXTRACTORS.has(name) && !BUILT_IN_COLUMNS.has(name));
}

function formatOf({ format, output = '', extractors }: AnalyzeOptions): Plan['format'] {
  const byEnding = FORMATS.find((name) => `.${name}` === extname(output).toLowerCase());
  return format ?? byEnding ?? (tooDeepForRows(extractors).length > 0 ? 'json' : 'table');
}
