import {
  type CodeAction,
  CodeActionKind,
  DiagnosticSeverity,
  type Diagnostic as Problem,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { vocabularyOf } from '../../pipeline/vocabulary.js';
import { compile } from '../../prolog/compile/compile.js';
import { importsIn } from '../../prolog/compile/imports.js';
import { type Mark, marksOf } from '../marks.js';
import { nameOf, type Project, rangeIn, scan } from './project.js';

/** What `hornbook check` says of a document. An error in what it imports is marked at an import. */
export async function diagnose(document: TextDocument, project: Project): Promise<Mark[]> {
  const name = nameOf(document.uri);
  const sources = await project.sourcesOf(name);
  const vocabulary = vocabularyOf(project.settings.data);
  const { diagnostics } = compile(sources, { names: 'all', engine: 'swi', vocabulary });
  const own = diagnostics.filter(({ source }) => source === name);
  const marks = own.length > 0 ? marksOf(scan(document), own) : [];
  const foreign = diagnostics.filter(
    ({ source, severity }) => source !== name && severity === 'error',
  );
  const imports = foreign.length > 0 ? importsIn(sources[0]!) : [];
  for (const diagnostic of foreign) {
    const { source, line, message } = diagnostic;
    const { at, end } =
      imports.find(({ reference }) => source.startsWith(reference)) ?? imports[0]!;
    marks.push({
      at,
      end,
      diagnostic: { ...diagnostic, message: `${source}:${line}: ${message}` },
      fixes: [],
    });
  }
  return marks;
}

export function problemOf(mark: Mark, document: TextDocument): Problem {
  const { severity, code, message, hint } = mark.diagnostic;
  return {
    range: rangeIn(document, mark),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'hornbook',
    message: `${message} ${hint}`.trim(),
  };
}

/** The fixes for the marks on the lines of a range. */
export function quickFixes(
  marks: Mark[],
  document: TextDocument,
  { start, end }: Range,
): CodeAction[] {
  return marks.flatMap((mark) => {
    const problem = problemOf(mark, document);
    if (problem.range.end.line < start.line || problem.range.start.line > end.line) return [];
    return mark.fixes.map((fix, index) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [problem],
      isPreferred: index === 0,
      edit: { changes: { [document.uri]: [{ range: rangeIn(document, fix), newText: fix.text }] } },
    }));
  });
}
