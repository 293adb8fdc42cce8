import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { openStore } from '../../src/store/open-store.js';

/** An empty data folder that is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-store-'));
  onTestFinished(async () => {
    await (await openStore(folder)).close();
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

/** An empty folder for all the tests of a file. */
export function folderForFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-store-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
