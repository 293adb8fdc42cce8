/** Of one kind, for one program: those of compiling, or those of a run. */
export const MAX_DIAGNOSTICS = 200;

/** Warnings that `check --strict` lets pass, since programs that it once passed may have them. */
export const PEDANTIC_CODES = new Set(['singleton', 'wrong_kind']);

/** Something wrong with a program, or likely to be. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** Stable and in snake case, for programs to branch on. */
  code: string;
  message: string;
  /** The name of the rule file or rule set. */
  source: string;
  /** Counted from 1. Columns count code points. */
  line: number;
  column: number;
  /** How to put it right. */
  hint: string;
  /** The line of the program, shortened if it is long. */
  excerpt: string;
  /** The changes that the hint offers, of which the author picks one. */
  fixes?: Fix[];
}

/** Text to put in the place of a stretch of the diagnostic's source. The end is not part of it. */
export interface Fix {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
}

export interface Source {
  name: string;
  text: string;
  /** It is no part of the program, unless a source that is imports it. */
  imported?: boolean;
  /** For a rule set, what it was asked for as: `name` or `name@version`. */
  ruleSet?: string;
  /** Why that rule set could not be had. */
  fault?: string;
}

/** Text to put between two offsets. */
export interface Edit {
  at: number;
  end: number;
  text: string;
}

export function replacing({ at, end }: { at: number; end: number }, text: string): Edit {
  return { at, end, text };
}

export function inserting(at: number, text: string): Edit {
  return { at, end: at, text };
}

/** A diagnostic whose place is still an offset through all of a program's sources. */
export interface Finding extends Pick<Diagnostic, 'severity' | 'code' | 'message' | 'hint'> {
  at: number;
  fixes?: Edit[];
}

export type Place = Pick<Diagnostic, 'source' | 'line' | 'column' | 'excerpt'>;

const MAX_EXCERPT = 200;

function reporting(severity: Finding['severity']) {
  return (code: string, at: number, message: string, hint: string, fixes?: Edit[]): Finding => {
    return { severity, code, at, message, hint, fixes };
  };
}

export const error = reporting('error');
export const warning = reporting('warning');

/** A program's sources laid end to end, so that one number names any place in them. */
export class SourceMap {
  readonly sources: (Source & { base: number })[] = [];
  readonly #lineStarts = new Map<Source, number[]>();

  constructor(sources: Source[]) {
    let base = 0;
    for (const source of sources) {
      const unmarked = source.text.replace(/^\uFEFF/, '');
      this.sources.push({ ...source, text: unmarked, base });
      base += unmarked.length + 1;
    }
  }

  /** The program's text between two offsets, on one line. */
  quote(extent: { at: number; end: number }): string {
    return shorten(this.slice(extent).replace(/\s+/g, ' '), MAX_EXCERPT);
  }

  /** The same text, as it was written. */
  slice({ at, end }: { at: number; end: number }): string {
    const { text, base } = this.sourceAt(at);
    return text.slice(at - base, end - base);
  }

  place(at: number): Place {
    const source = this.sourceAt(at);
    const offset = at - source.base;
    const starts = this.#linesOf(source);
    const index = starts.findLastIndex((start) => start <= offset);
    const line = source.text.slice(starts[index], starts[index + 1]).trimEnd();
    const before = source.text.slice(starts[index], offset);
    const column = before.replace(/[\uD800-\uDBFF](?=[\uDC00-\uDFFF])/g, '').length + 1;
    return { source: source.name, line: index + 1, column, excerpt: shorten(line, MAX_EXCERPT) };
  }

  diagnose({ severity, code, message, hint, at, fixes }: Finding): Diagnostic {
    const { source, line, column, excerpt } = this.place(at);
    const diagnostic = { severity, code, message, source, line, column, hint, excerpt };
    return fixes?.length
      ? { ...diagnostic, fixes: fixes.map((fix) => this.#placed(fix)) }
      : diagnostic;
  }

  #placed({ at, end, text }: Edit): Fix {
    const [{ line, column }, last] = [this.place(at), this.place(end)];
    return { line, column, endLine: last.line, endColumn: last.column, text };
  }

  sourceAt(at: number): Source & { base: number } {
    return this.sources.findLast(({ base }) => base <= at)!;
  }

  #linesOf(source: Source): number[] {
    if (!this.#lineStarts.has(source)) {
      const ends = source.text.matchAll(/\r\n|\r|\n/g);
      this.#lineStarts.set(source, [0, ...Array.from(ends, (end) => end.index + end[0].length)]);
    }
    return this.#lineStarts.get(source)!;
  }
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text;
}

/** A diagnostic as a compiler prints it: place and message, the line with a caret, the fix. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { source, line, column, severity, message, excerpt, hint } = diagnostic;
  const characters = [...excerpt];
  const indent = characters.slice(0, column - 1).map((shown) => (shown === '\t' ? shown : ' '));
  const caret = column <= characters.length + 1 ? [`${indent.join('')}^`] : [];
  const details = [...(excerpt ? [excerpt, ...caret] : []), hint].filter(Boolean);
  return [`${source}:${line}:${column} ${severity}: ${message}`, ...details].join('\n    ');
}
