import { promisify } from 'node:util';
import { brotliDecompress, inflateRaw, unzip } from 'node:zlib';
import { InputError } from '../errors/input-error.js';

/** Undoes a `Content-Encoding`, and stops as soon as the result passes `limit` bytes. */
export async function inflate(
  bytes: Buffer,
  encoding: string | undefined,
  { name, limit }: { name: string; limit: number },
): Promise<Buffer> {
  const label = encoding?.trim().toLowerCase() || 'identity';
  if (label === 'identity' || bytes.length === 0) return bytes;
  const decompress = decompressorFor(label, bytes);
  if (!decompress) {
    throw new InputError(
      'unsupported_media_type',
      `${name} has a Content-Encoding that is not supported. Use gzip, deflate, br or none.`,
    );
  }
  return decompress(bytes, { maxOutputLength: limit, chunkSize: 2 ** 16 }).catch(({ code }) => {
    throw code === 'ERR_BUFFER_TOO_LARGE'
      ? new InputError('too_large', `${name} inflates to over ${limit} bytes. Split it into parts.`)
      : new InputError(
          'bad_body',
          `${name} is cut short, or is not compressed as its Content-Encoding says.`,
        );
  });
}

/** Clients send zlib as "gzip" and bare streams as "deflate", so the first bytes decide. */
function decompressorFor(label: string, bytes: Buffer) {
  if (label === 'br') return promisify(brotliDecompress);
  if (!['gzip', 'x-gzip', 'deflate'].includes(label)) return undefined;
  const start = bytes.length < 2 ? 0 : bytes.readUInt16BE();
  const hasHeader = start === 0x1f8b || ((start & 0x0f00) === 0x0800 && start % 31 === 0);
  return promisify(hasHeader || label !== 'deflate' ? unzip : inflateRaw);
}
