import type { Range } from './matches.js';

const TOKEN = /^(?:[\p{L}\p{M}\p{N}_]+|'[^']*'|"[^"]*"|.)/u;

/** The token at a diagnostic's column, which counts code points from 1. At the end, the last one. */
export function tokenAtColumn(line: string, column: number): Range {
  const characters = [...line];
  const from = characters.slice(0, Math.min(column, characters.length) - 1).join('').length;
  return { from, to: from + (TOKEN.exec(line.slice(from))?.[0].length ?? 0) };
}
