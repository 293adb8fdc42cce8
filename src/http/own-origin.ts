import type { Request, RequestHandler } from 'express';
import { InputError } from '../errors/input-error.js';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Without keys, this is what keeps a web page in the operator's browser from using the server. */
export function requireOwnOrigin(request: Request, allowed: string[]): void {
  const { host = '', origin } = request.headers;
  if (!isLoopback(host.replace(/:\d+$/, ''))) {
    throw new InputError(
      'wrong_host',
      'This server answers only as localhost or 127.0.0.1. Behind a proxy, make a key or start it with --open.',
    );
  }
  if (origin !== undefined && origin !== `http://${host}` && !allowed.includes(origin)) {
    throw new InputError(
      'wrong_origin',
      'This server does not answer pages from another origin. Call it from your own backend, or list the origin in --allow-origins.',
    );
  }
}

/** As a browser writes it in `Origin`, or undefined if it is more or less than a site's address. */
export function originOf(address: string): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url && url.href === `${url.origin}/` && !address.includes('*') ? url.origin : undefined;
}

/** Lets browsers hand answers to pages from these origins, and answers their question beforehand. */
export function allowOrigins(allowed: string[]): RequestHandler {
  return (request, response, next) => {
    if (allowed.length > 0) response.vary('Origin');
    const { origin = '' } = request.headers;
    if (!allowed.includes(origin)) return next();
    response.set({
      'Access-Control-Allow-Origin': origin,
      'Access-Control-Expose-Headers': 'Retry-After, X-Request-Id',
    });
    if (request.method !== 'OPTIONS') return next();
    response.set({
      'Access-Control-Allow-Methods': 'GET, POST, PUT, DELETE',
      'Access-Control-Allow-Headers': request.get('Access-Control-Request-Headers') ?? '',
      'Access-Control-Max-Age': '600',
    });
    response.status(204).end();
  };
}
