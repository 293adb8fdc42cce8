import { createWriteStream } from 'node:fs';
import { type FileHandle, mkdtemp, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline as connect, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '../errors/input-error.js';
import { StoreError } from '../store/store-error.js';

const GZIP_START = 0x1f8b;

/** Writes to a file, compressed if it ends in .gz. An older one stays until the new one is whole. */
export async function writeBackupFile(path: string, text: AsyncIterable<string>): Promise<void> {
  const isDevice = (await stat(path).catch(() => undefined))?.isFile() === false;
  // The file that a link leads to is replaced, and not the link.
  const target = await realpath(path).catch(() => path);
  const draft = isDevice ? path : `${target}.${process.pid}.new`;
  try {
    const file: Writable = createWriteStream(draft, { mode: 0o600, flush: !isDevice });
    await (path.endsWith('.gz') ? pipeline(text, createGzip(), file) : pipeline(text, file));
    if (!isDevice) await rename(draft, target);
  } catch (thrown) {
    if (!isDevice) await rm(draft, { force: true }).catch(() => {});
    throw explained(thrown, `Cannot write ${path}`);
  }
}

/** Gives `work` a way to read a file's text from its start, any number of times. `-` is standard input. */
export async function withBackupFile<T>(
  path: string,
  work: (text: () => AsyncIterable<string>, name: string) => Promise<T>,
): Promise<T> {
  const name = path === '-' ? 'standard input' : path;
  const file = await rereadable(path).catch((thrown) => {
    throw explained(thrown, `Cannot read ${name}`);
  });
  try {
    return await work(() => textOf(file, name), name);
  } finally {
    await file.close();
  }
}

/** A pipe is copied to a file without a name, which goes when it is closed. */
async function rereadable(path: string): Promise<FileHandle> {
  const given = path === '-' ? undefined : await open(path);
  if ((await given?.stat())?.isFile()) return given!;
  const folder = await mkdtemp(join(tmpdir(), 'hornbook-import-'));
  const copy = await open(join(folder, 'backup'), 'w+', 0o600);
  await rm(folder, { recursive: true });
  for await (const chunk of given?.createReadStream() ?? process.stdin)
    await copy.appendFile(chunk);
  return copy;
}

async function* bytesOf(file: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ; ) {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(2 ** 16), { position });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* textOf(file: FileHandle, name: string): AsyncGenerator<string> {
  try {
    const { buffer } = await file.read(Buffer.alloc(2), { position: 0 });
    const isPacked = buffer.readUInt16BE() === GZIP_START;
    // An error comes out where the bytes are read.
    const bytes = isPacked ? connect(bytesOf(file), createGunzip(), () => {}) : bytesOf(file);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    for await (const chunk of bytes as AsyncIterable<Buffer>)
      yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (thrown) {
    throw explained(thrown, `${name} is damaged, or is no backup`);
  }
}

function explained(thrown: unknown, what: string): unknown {
  if (thrown instanceof InputError || thrown instanceof StoreError) return thrown;
  return new InputError('unusable_file', `${what}: ${(thrown as Error).message}.`);
}
