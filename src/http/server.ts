import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type Logger, pino } from 'pino';
import { z } from 'zod';
import { InputError } from '../document/input-error.js';
import { ensureDefaultKnowledgeBase } from '../knowledge/base/default/ensure.js';
import { Pool } from '../pipeline/pool/pool.js';
import { analyzerSettings } from '../pipeline/settings.js';
import { createApp } from './app.js';
import { isLoopback } from './own-origin.js';

/** How long a closing server waits for callers that are slow to send or to read. */
const LINGER_MS = 5000;

export const serverSettings = analyzerSettings.extend({
  host: z.string().min(1).default('127.0.0.1').describe('the address to listen on'),
  port: z.coerce.number().int().min(0).max(65_535).default(8080).describe('the port to listen on'),
  open: z
    .union([z.boolean(), z.stringbool()])
    .default(false)
    .describe('answer anyone who can reach the server, under any host name'),
  logLevel: z
    .enum(['silent', 'error', 'warn', 'info', 'debug'])
    .default('info')
    .describe('how much to log'),
});

export type ServerSettings = z.output<typeof serverSettings>;

export interface RunningServer {
  url: string;
  /** Resolves when it can analyze. It listens before that, and requests wait. */
  ready: Promise<void>;
  /** Stops listening, and answers the requests that it has accepted. */
  close(): Promise<void>;
}

export async function startServer(
  { host, port, open, logLevel, ...settings }: ServerSettings,
  logger: Logger = pino({ level: logLevel }, pino.destination(2)),
): Promise<RunningServer> {
  if (!open && !isLoopback(host)) {
    throw new InputError(
      'bad_setting',
      `On ${host}, anyone who can reach the server could use it. If that is what you want, add --open (HORNBOOK_OPEN=true).`,
    );
  }
  let state: 'starting' | 'ready' | 'closing' = 'starting';
  const pool = new Pool(settings);
  const server = createApp({ pool, logger, open, isReady: () => state === 'ready' }).listen(
    port,
    host,
  );
  pool.ready.catch(() => {});
  await once(server, 'listening').catch(async (error: Error) => {
    await pool.close();
    throw new InputError(
      'cannot_listen',
      `Cannot listen on ${host}:${port} (${error.message}). Choose another with --port or PORT.`,
    );
  });
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const ready = Promise.all([pool.ready, ensureDefaultKnowledgeBase(settings.data)]).then(() => {
    if (state === 'starting') state = 'ready';
    logger.info({ url, workers: settings.workers }, 'ready');
  });

  async function close(): Promise<void> {
    state = 'closing';
    const closed = new Promise((resolve) => server.close(resolve));
    // A connection that is kept alive becomes idle only when its answer has gone out.
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    await pool.close();
    const linger = setTimeout(() => server.closeAllConnections(), LINGER_MS);
    await closed;
    clearInterval(sweep);
    clearTimeout(linger);
  }
  return { url, ready, close };
}
