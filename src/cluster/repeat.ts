import { setTimeout } from 'node:timers/promises';

/** Does the work now, and again a pause after each end, until the signal aborts. */
export async function repeat(
  work: () => Promise<void>,
  pauseMs: number,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    await work();
    await setTimeout(pauseMs, undefined, { signal }).catch(() => {});
  }
}
