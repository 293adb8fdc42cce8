import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 300;

function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return 'gone';
  }
}

/**
 * Calls `run` now and after every change to the files, until the signal aborts. It polls, since
 * editors replace a file to save it, and shared folders send no events.
 */
export async function watch(
  listFiles: () => string[],
  run: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  const stamps = (): Map<string, string> =>
    new Map(listFiles().map((path) => [path, stampOf(path)]));
  while (!signal.aborted) {
    // Stamps from before the run win, so that a change made during it is not missed.
    const before = stamps();
    await run();
    const seen = new Map([...stamps()].map(([path, stamp]) => [path, before.get(path) ?? stamp]));
    const isSame = (now: Map<string, string>): boolean =>
      now.size === seen.size && [...now].every(([path, stamp]) => seen.get(path) === stamp);
    do await sleep(POLL_MS);
    while (!signal.aborted && isSame(stamps()));
  }
}
