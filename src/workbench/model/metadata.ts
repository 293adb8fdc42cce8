import { numberOrText } from '../../batch/metadata.js';

type Value = string | number;

/** What `readMetadata` takes, as the pattern of an input field. */
export const METADATA_PATTERN = String.raw`(\s*[^=,\s][^=,]*=[^,]*(,\s*|$))*`;

/** Reads `plan=gold, seats=12`. A name that comes again has several values. */
export function readMetadata(written: string): Record<string, Value | Value[]> {
  const values = new Map<string, Value[]>();
  for (const [, name, value] of written.matchAll(/([^=,]+)=([^,]*)/g))
    values.set(name!.trim(), [...(values.get(name!.trim()) ?? []), numberOrText(value!.trim())]);
  return Object.fromEntries(
    [...values].map(([name, list]) => [name, list.length === 1 ? list[0]! : list]),
  );
}
