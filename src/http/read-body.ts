import express, { type Request, type Response } from 'express';
import { InputError } from '../document/input-error.js';
import type { Settings } from '../pipeline/settings.js';

/** The largest body that can hold a request within the limits: escaping makes bytes longer. */
export function maxBodyBytes({ maxTextBytes, maxRulesBytes }: Settings): number {
  return 6 * maxTextBytes + 3 * maxRulesBytes + 2 ** 20;
}

/** Reads a request's bytes. The limit applies after decompression. */
export function bodyReader(
  limit: number,
): (request: Request, response: Response) => Promise<Buffer> {
  const read = express.raw({ type: () => true, limit });
  return (request, response) =>
    new Promise((resolve, reject) => {
      read(request, response, (error?: { type?: string }) => {
        if (!error) resolve(request.body ?? Buffer.alloc(0));
        else if (error.type === 'entity.too.large') {
          reject(
            new InputError(
              'too_large',
              `The request is over ${limit} bytes. Split the text into parts.`,
            ),
          );
        } else if (error.type === 'encoding.unsupported') {
          reject(
            new InputError(
              'unsupported_media_type',
              'That Content-Encoding is not supported. Use gzip, deflate, br or none.',
            ),
          );
        } else
          reject(
            new InputError(
              'bad_body',
              'The body is cut short, or is not compressed as its Content-Encoding says.',
            ),
          );
      });
    });
}
