import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { type RequestHandler } from 'express';
import { InputError } from '../errors/input-error.js';

/** The same folder whether this module runs from src/ or from dist/. */
const BUILT = fileURLToPath(new URL('../../dist/workbench/', import.meta.url));

/** The nonce lets the editor add its own style sheet, and nothing else use an inline one. */
function policy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

/** Neither the page nor its files need a key. */
export const workbenchPage: RequestHandler = async (_request, response) => {
  const page = await readFile(join(BUILT, 'page.template'), 'utf8').catch(() => {
    throw new InputError('not_found', 'The workbench is not built. Run `npm run build`.');
  });
  const nonce = randomBytes(16).toString('base64');
  response
    .set({
      'Content-Security-Policy': policy(nonce),
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    })
    .type('html')
    .send(page.replace('{{nonce}}', nonce));
};

export const workbenchFiles = express.static(BUILT, { index: false, redirect: false });
