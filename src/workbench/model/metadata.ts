import { type Metadata, numberOrText } from '../../batch/metadata.js';

/** What `readMetadata` takes, as the pattern of an input field. */
export const METADATA_PATTERN = String.raw`(\s*[^=,\s][^=,]*=[^,]*(,\s*|$))*`;

/** Reads `plan=gold, seats=12`. A name that comes again has several values. */
export function readMetadata(written: string): Metadata {
  const values = new Map<string, (string | number)[]>();
  for (const [, name, value] of written.matchAll(/([^=,]+)=([^,]*)/g))
    values.set(name!.trim(), [...(values.get(name!.trim()) ?? []), numberOrText(value!.trim())]);
  return Object.fromEntries(
    [...values].map(([name, list]) => [name, list.length === 1 ? list[0]! : list]),
  );
}
