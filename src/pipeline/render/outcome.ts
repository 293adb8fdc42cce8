import type { Diagnostic } from '../../prolog/diagnostics.js';
import type { Outcome } from '../response.js';
import { secondsSince } from '../seconds.js';

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** A response, with its first error if it has one. */
export function outcome<Response>(
  response: Response,
  diagnostics: Diagnostic[],
  code: string,
  started: number,
): Outcome<Response> {
  const time = secondsSince(started);
  const [first, ...others] = diagnostics.filter(isError);
  if (!first) return { ok: true, time, response };
  const more = others.length > 0 ? ` The diagnostics have ${others.length} more.` : '';
  const error = `${first.source}:${first.line}:${first.column}: ${first.message} ${first.hint}${more}`;
  return { ok: false, error, code, time, response };
}
