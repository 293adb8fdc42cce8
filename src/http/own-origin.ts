import type { Request } from 'express';
import { InputError } from '../errors/input-error.js';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Without keys, this is what keeps a web page in the operator's browser from using the server. */
export function requireOwnOrigin(request: Request): void {
  const { host = '', origin } = request.headers;
  if (!isLoopback(host.replace(/:\d+$/, ''))) {
    throw new InputError(
      'wrong_host',
      'This server answers only as localhost or 127.0.0.1. Behind a proxy, make a key or start it with --open.',
    );
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new InputError(
      'wrong_origin',
      'This server does not answer pages from another origin. Call it from your own backend.',
    );
  }
}
