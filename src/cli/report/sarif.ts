import { isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '../../pipeline/version.js';
import type { Diagnostic, Fix, Source } from '../../prolog/diagnostics.js';

/** Diagnostics as SARIF 2.1.0, which code hosts show in pull requests. */
export function toSarif(diagnostics: Diagnostic[], files: Source[]): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))];
  const paths = new Set(files.map(({ name }) => name));
  const results = diagnostics.map(
    ({ severity, code, message, hint, source, line, column, fixes }) => {
      // A stored rule set is in no file.
      const artifactLocation = {
        uri: paths.has(source) ? uriOf(source) : encodeURIComponent(source),
      };
      return {
        ruleId: code,
        ruleIndex: codes.indexOf(code),
        level: severity,
        message: { text: `${message} ${hint}`.trim() },
        locations: [
          {
            physicalLocation: {
              artifactLocation,
              region: { startLine: line, startColumn: column },
            },
          },
        ],
        fixes: fixes?.map((fix) => ({
          artifactChanges: [{ artifactLocation, replacements: [replacementOf(fix)] }],
        })),
      };
    },
  );
  const driver = { name: 'Hornbook', version: VERSION, rules: codes.map((id) => ({ id })) };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'unicodeCodePoints', results }],
  };
}

function replacementOf({ line, column, endLine, endColumn, text }: Fix): object {
  const deletedRegion = { startLine: line, startColumn: column, endLine, endColumn };
  return { deletedRegion, insertedContent: { text } };
}

/** From the current folder, which in CI is the repository's root. */
function uriOf(path: string): string {
  const inner = relative('.', path);
  const parts = inner.split(sep);
  if (parts[0] === '..' || isAbsolute(inner)) return pathToFileURL(resolve(path)).href;
  return parts.map(encodeURIComponent).join('/');
}
