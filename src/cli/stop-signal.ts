/** Aborts on SIGINT or SIGTERM. npm passes Ctrl-C on, so a second one must not end the process. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return stopping.signal;
}
