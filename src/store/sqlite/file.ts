import { randomUUID } from 'node:crypto';
import { constants, copyFileSync, linkSync, rmSync, statfsSync } from 'node:fs';
import Database from 'libsql';

/** "Horn", which tells our file from another program's. */
export const APPLICATION_ID = 0x486f726e;

/** The script that takes a file from a format to the newest. */
export function migration(migrations: string[], from: number): string {
  return `${migrations.slice(from).join(';')};
    PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length};`;
}

/** A file gets its name only when it is whole, so one that is empty can only be damaged. */
export function createFile(path: string, migrations: string[]): void {
  const draft = `${path}.${randomUUID()}.new`;
  try {
    const database = new Database(draft);
    try {
      // With the log, readers never wait for a writer.
      database.exec(`BEGIN; ${migration(migrations, 0)} COMMIT; PRAGMA journal_mode = WAL`);
    } finally {
      database.close();
    }
    giveName(draft, path);
  } catch (error) {
    // Another process was first.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Never replaces a file. Some file systems have no links. */
function giveName(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    copyFileSync(draft, path, constants.COPYFILE_EXCL);
  }
}

/**
 * New pages are written twice: to the log, and from there to the file. A write with room for only
 * the first would succeed, and leave a log that fills the disk and can never be emptied.
 */
export function refuseWithoutRoom(path: string, growth: number, logged: number): void {
  if (growth <= 0) return;
  const { bavail, blocks, bsize } = statfsSync(path);
  // A file system that reports no size is not full.
  if (blocks > 0 && bavail * bsize < growth + Math.max(0, growth - logged))
    throw new Error(`the disk is full, since this write needs twice its ${growth} bytes`);
}
