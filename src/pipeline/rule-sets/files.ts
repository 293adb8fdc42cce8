import { statSync } from 'node:fs';
import { importsIn, plainPath } from '../../prolog/compile/imports.js';
import type { Source } from '../../prolog/diagnostics.js';

/** Links can make paths without end. */
const MAX_FILES = 1000;

/**
 * The sources, then the files that they import with `use_rules`. It is for programs on the author's
 * own machine: a request never comes here. A file that is not there is left for the compiler to report.
 */
export function withImportedFiles(given: Source[], read: (path: string) => string): Source[] {
  const sources = [...given];
  const paths = new Set(given.flatMap(({ name, ruleSet }) => (ruleSet ? [] : plainPath(name))));
  for (const source of sources) {
    for (const { kind, reference: name } of importsIn(source)) {
      if (kind !== 'file' || paths.has(name) || sources.length >= MAX_FILES || !isFile(name))
        continue;
      paths.add(name);
      sources.push({ name, text: read(name), imported: true });
    }
  }
  return sources;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
