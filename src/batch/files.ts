import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import { decodeText } from '../input/decode.js';

/** Hidden files, Office's lock files, and what tools leave in folders. */
const IGNORED = /^(\.|~\$|node_modules$|__MACOSX$|thumbs\.db$|desktop\.ini$)/i;

/** Names an operating system's refusal in plain words. Any other error comes back as it is. */
export function fileError(thrown: unknown, path: string, verb = 'read'): unknown {
  const { errno, code } = thrown as NodeJS.ErrnoException;
  if (errno === undefined) return thrown;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? code;
  const close = code === 'ENOENT' && verb === 'read' ? nearestFile(path) : undefined;
  const hint = close ? ` Did you mean ${close}?` : '';
  return new InputError('unusable_file', `Cannot ${verb} ${path}: ${reason}.${hint}`);
}

function nearestFile(path: string): string | undefined {
  try {
    const close = nearest(basename(path), readdirSync(dirname(path)));
    return close && close !== basename(path) ? join(dirname(path), close) : undefined;
  } catch {
    return undefined;
  }
}

export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path), path);
  } catch (thrown) {
    throw fileError(thrown, path);
  }
}

/** Refuses a path that does not exist. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (thrown) {
    throw fileError(thrown, path);
  }
}

/**
 * The files in a folder and below it, in the same order on every machine. What cannot be looked
 * into is listed as a file, so that reading it reports the cause.
 */
export function* filesIn(folder: string, above: string[] = []): Iterable<string> {
  let names: string[];
  let real: string;
  try {
    [names, real] = [readdirSync(folder), realpathSync(folder)];
  } catch {
    yield folder;
    return;
  }
  // A link may lead back up.
  if (above.includes(real)) return;
  for (const name of names.filter((entry) => !IGNORED.test(entry)).sort()) {
    const path = join(folder, name);
    const kind = kindOf(path);
    if (kind === 'folder') yield* filesIn(path, [...above, real]);
    else if (kind === 'file') yield path;
  }
}

function kindOf(path: string): 'folder' | 'file' | 'other' {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return 'folder';
    return stats.isFile() ? 'file' : 'other';
  } catch {
    return 'file';
  }
}
