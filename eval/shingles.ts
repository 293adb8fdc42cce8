// Texts are compared by their runs of four words.
const SHINGLE = 4;

/** A repeat gets its number, so that each counts once. */
export function shingles(text: string): string[] {
  const words = text.match(/[\p{L}\p{N}_]+/gu) ?? [];
  const seen = new Map<string, number>();
  return words.slice(0, Math.max(1, words.length - SHINGLE + 1)).map((_, at) => {
    const run = words.slice(at, at + SHINGLE).join(' ');
    seen.set(run, (seen.get(run) ?? 0) + 1);
    return `${run} #${seen.get(run)}`;
  });
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
