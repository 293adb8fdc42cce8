import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { type Response, Router } from 'express';
import { InputError } from '../document/input-error.js';

/** The same folder whether this module runs from src/ or from dist/. */
const BUILT = fileURLToPath(new URL('../../dist/workbench/', import.meta.url));

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

function setHeaders(response: Response): void {
  response.set({
    'Content-Security-Policy': POLICY,
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-cache',
  });
}

/** Serves the page at `GET /` and its files under `/workbench/`. Neither needs a key. */
export function workbenchRouter(): Router {
  const router = Router();
  router.get('/', (_request, response) => {
    if (!existsSync(join(BUILT, 'index.html')))
      throw new InputError('not_found', 'The workbench is not built. Run `npm run build`.');
    setHeaders(response);
    response.sendFile('index.html', { root: BUILT });
  });
  router.use('/workbench', express.static(BUILT, { index: false, redirect: false, setHeaders }));
  return router;
}
