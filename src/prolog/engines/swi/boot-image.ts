// Booting and loading the library take a second, so the build does it once and keeps the memory.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { version } = createRequire(import.meta.url)('swipl-wasm/package.json');

/** Named for all that goes into it, so that an image of another library is never taken. */
function imageFile(contents: unknown): URL {
  const digest = createHash('sha256')
    .update(JSON.stringify([version, contents]))
    .digest('hex');
  return new URL(`../../../../dist/swi-${digest.slice(0, 16)}.image`, import.meta.url);
}

export function readImage(contents: unknown): Uint8Array | undefined {
  const file = imageFile(contents);
  return existsSync(file) ? readFileSync(file) : undefined;
}

export function writeImage(contents: unknown, image: Uint8Array): void {
  writeFileSync(imageFile(contents), image);
}
