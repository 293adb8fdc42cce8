type EntryData = Record<string, string[]>;

/** As `key=value, key=value`, or as JSON where that would not read back the same. */
export function writeEntryData(data: EntryData): string {
  const isPlain = (text: string): boolean => /^[^\s,={]([^\n,=]*[^\s,=])?$/.test(text);
  const pairs = Object.entries(data);
  return pairs.every(([key, values]) => values.length > 0 && [key, ...values].every(isPlain))
    ? pairs.flatMap(([key, values]) => values.map((value) => `${key}=${value}`)).join(', ')
    : JSON.stringify(data);
}

export function readEntryData(written: string): EntryData {
  if (written.trimStart().startsWith('{')) return JSON.parse(written);
  const data = new Map<string, string[]>();
  for (const pair of written.split(',').filter((part) => part.trim())) {
    const [, key, value] = /^\s*([^=]*[^=\s])\s*=(.*)$/.exec(pair) ?? [];
    if (!key) throw new Error(`“${pair.trim()}” has no name. Write data as kind=drug, dose=5 mg.`);
    data.set(key, [...(data.get(key) ?? []), value!.trim()]);
  }
  return Object.fromEntries(data);
}
