import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';
import { shorten } from '../diagnostics.js';
import { outsideDomain, wrongArgument } from '../prolog-error.js';
import { type Term, textOf } from '../terms.js';
import type { Facts } from './facts.js';

const MAX_PATTERN_LENGTH = 100_000;

let engine: typeof RE2JS | undefined;

/** RE2 takes time in proportion to the text, whatever the pattern. Loaded on first use. */
function compilePattern(pattern: string): RE2JS {
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new Error(`it is over ${MAX_PATTERN_LENGTH} characters long`);
  engine ??= createRequire(import.meta.url)('re2js').RE2JS;
  return engine!.compile(pattern);
}

function describe(thrown: unknown): string {
  const reason = (thrown as Error).message.replace('error parsing regexp: ', '');
  return `This is not a regular expression: ${shorten(reason, 120)}.`;
}

/** What is wrong with a pattern, if anything is. */
export function patternFault(pattern: string): string | undefined {
  try {
    compilePattern(pattern);
    return undefined;
  } catch (thrown) {
    return describe(thrown);
  }
}

/** Cached for one run only: a deadline can stop a pattern with its inner state half written. */
export function patternOf(facts: Facts, term: Term): RE2JS {
  const pattern = textOf(term);
  if (pattern === undefined)
    throw wrongArgument('atom', term, 'A regular expression must be given as text.');
  return facts.cached(`pattern ${pattern}`, () => {
    try {
      return compilePattern(pattern);
    } catch (thrown) {
      throw outsideDomain('regular_expression', term, describe(thrown));
    }
  });
}
