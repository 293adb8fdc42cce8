import express, { type Request } from 'express';
import { InputError } from '../errors/input-error.js';
import { inflate } from '../input/inflate.js';
import type { Settings } from '../pipeline/settings.js';

/** Reads a request's bytes. The limit applies before and after decompression. */
export async function readBody(
  request: Request,
  { maxTextBytes, maxRulesBytes }: Settings,
): Promise<Buffer> {
  // Escaping makes bytes longer.
  const limit = 6 * maxTextBytes + 3 * maxRulesBytes + 2 ** 20;
  const encoding = request.get('Content-Encoding');
  // Express would trust the label, which TextRazor's Python client gets wrong.
  delete request.headers['content-encoding'];
  const fault = await new Promise<{ type?: string } | undefined>((resolve) =>
    express.raw({ type: () => true, limit })(request, request.res!, resolve),
  );
  if (fault?.type === 'entity.too.large')
    throw new InputError('too_large', `The request is over ${limit} bytes. Split it into parts.`);
  if (fault) throw new InputError('bad_body', 'The body is cut short. Send the request again.');
  const bytes: Buffer = request.body ?? Buffer.alloc(0);
  request.body = undefined;
  return inflate(bytes, encoding, { name: 'The body', limit });
}
