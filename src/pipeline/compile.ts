import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type Compiled, type CompileOptions, compile } from '../prolog/compile/compile.js';
import type { Source } from '../prolog/diagnostics.js';
import type { Analysis } from './request.js';
import type { Settings } from './settings.js';
import { vocabularyOf } from './vocabulary.js';

/** A compiled program takes some fifty times the size of its source. */
const MAX_SOURCE_LENGTH = 2_500_000;

const programs = new LRUCache<string, Compiled>({ max: 64, maxSize: MAX_SOURCE_LENGTH });

export function compileCached(
  sources: Source[],
  options: Omit<CompileOptions, 'vocabulary'>,
  dataFolder: string,
): Compiled {
  const whole = JSON.stringify([sources, options]);
  const key = createHash('sha256').update(whole).digest('base64');
  const known = programs.get(key);
  if (known) return known;
  const compiled = compile(sources, { ...options, vocabulary: vocabularyOf(dataFolder) });
  // Even a program past the limit is kept, alone, since it costs the most to compile again.
  programs.set(key, compiled, { size: Math.min(whole.length, MAX_SOURCE_LENGTH) });
  return compiled;
}

const byRequest = new WeakMap<Source[], { key: string; compiled: Compiled }>();

/** A request's program, if it has rules. One that meets many documents is hashed once. */
export function compileRequest(
  { rules, extractors, engine }: Analysis,
  settings: Settings,
): Compiled | undefined {
  if (!rules) return undefined;
  const options = { names: extractors?.length ? extractors : undefined, engine };
  const key = JSON.stringify(options);
  if (byRequest.get(rules)?.key !== key)
    byRequest.set(rules, { key, compiled: compileCached(rules, options, settings.data) });
  return byRequest.get(rules)!.compiled;
}
