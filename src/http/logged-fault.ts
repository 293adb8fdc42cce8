/** The messages of these are written by Hornbook, and hold nothing from a document. */
const SAFE_CODES = /^(worker_lost|store_\w+|not_a_store)$/;

/** What a log may hold of an error. An unforeseen one's message may quote the document, so it is left out. */
export function loggedFault(thrown: unknown): object {
  const { name, code, message = '', stack, cause } = Object(thrown) as NodeJS.ErrnoException;
  // A worker's error comes with its stack as the cause.
  const trace = typeof cause === 'string' ? cause : (stack ?? '');
  const afterMessage = trace.slice(Math.max(0, trace.indexOf(message)) + message.length);
  return {
    type: /^\w*Error\b/.exec(trace)?.[0] ?? name,
    code,
    message: SAFE_CODES.test(code ?? '') ? message : undefined,
    at: Array.from(afterMessage.matchAll(/^ {4}at (.+)$/gm), ([, frame]) => frame),
  };
}
