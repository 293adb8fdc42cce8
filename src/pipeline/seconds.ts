/** A response's `time`, from a reading of `performance.now()`. */
export function secondsSince(started: number): number {
  return Number(((performance.now() - started) / 1000).toFixed(4));
}
