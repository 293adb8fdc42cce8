import { createHash } from 'node:crypto';
import { type Compiled, type CompileOptions, compile } from '../prolog/compile/compile.js';
import type { Source } from '../prolog/diagnostics.js';
import { vocabularyOf } from './vocabulary.js';

const MAX_PROGRAMS = 64;
/** A compiled program takes some fifty times the size of its source. */
const MAX_SOURCE_LENGTH = 2_500_000;

/** The least recently used comes first. */
const programs = new Map<string, { compiled: Compiled; length: number }>();

export function compileCached(
  sources: Source[],
  options: Omit<CompileOptions, 'vocabulary'>,
  dataFolder: string,
): Compiled {
  const whole = JSON.stringify([sources, options.names ?? null, options.engine]);
  const key = createHash('sha256').update(whole).digest('base64');
  const entry = programs.get(key) ?? {
    compiled: compile(sources, { ...options, vocabulary: vocabularyOf(dataFolder) }),
    length: whole.length,
  };
  programs.delete(key);
  programs.set(key, entry);
  let total = [...programs.values()].reduce((sum, { length }) => sum + length, 0);
  for (const [oldest, { length }] of programs) {
    if (oldest === key || (programs.size <= MAX_PROGRAMS && total <= MAX_SOURCE_LENGTH)) break;
    programs.delete(oldest);
    total -= length;
  }
  return entry.compiled;
}
