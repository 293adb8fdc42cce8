/** CPU time, which other work on the machine disturbs less than it does the clock. */
export async function cpuMs(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export async function clockMs(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Plays the rounds twice, and keeps the second results, when code and caches are warm. */
export async function warmRounds<Round>(
  count: number,
  play: (round: number) => Promise<Round>,
): Promise<Round[]> {
  const rounds: Round[] = [];
  for (let round = 0; round < 2 * count; round++) rounds.push(await play(round));
  return rounds.slice(count);
}
