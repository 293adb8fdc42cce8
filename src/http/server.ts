import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type Logger, pino } from 'pino';
import { z } from 'zod';
import { listIn, poolSettings } from '../cluster/settings.js';
import { InputError } from '../errors/input-error.js';
import { type Review, RuleFolder } from '../pipeline/rule-sets/folder.js';
import { ruleSetLibrary } from '../pipeline/rule-sets/library.js';
import { analyzerSettings } from '../pipeline/settings.js';
import { Pool } from '../pool/pool.js';
import { followStore, openStore } from '../store/open-store.js';
import { StoreError } from '../store/store-error.js';
import { createApp } from './app.js';
import { Meter } from './meter.js';
import { createMetrics } from './metrics.js';
import { isLoopback, originOf } from './own-origin.js';
import { Traffic } from './traffic.js';

/** How long a closing server waits for callers that are slow to send or to read. */
const LINGER_MS = 5000;
/** Connections that wait to be accepted. Past Node's 511, a burst makes others retry for seconds. */
const BACKLOG = 4096;

const milliseconds = (initial: number, description: string) =>
  z.coerce.number().int().min(1).max(86_400_000).default(initial).describe(description);

export const serverSettings = analyzerSettings.extend({
  host: z.string().min(1).default('127.0.0.1').describe('the address to listen on'),
  port: z.coerce.number().int().min(0).max(65_535).default(8080).describe('the port to listen on'),
  open: z
    .union([z.boolean(), z.stringbool()])
    .default(false)
    .describe('while there are no keys, answer anyone who can reach the server'),
  rules: z.string().default('').describe('a folder whose .pl files are served as rule sets'),
  allowOrigins: z
    .string()
    .refine((list) => listIn(list).every(originOf), 'expected origins such as https://example.com')
    .default('')
    .describe('the origins of web pages that may call the server, joined by commas'),
  stallLimitMs: milliseconds(15_000, 'how long a body or an answer may stand still'),
  queryLimitMs: milliseconds(600_000, 'the time for a query of a corpus'),
  logLevel: z
    .enum(['silent', 'error', 'warn', 'info', 'debug'])
    .default('info')
    .describe('how much to log'),
  ...poolSettings.shape,
});

export type ServerSettings = z.output<typeof serverSettings>;

export interface RunningServer {
  url: string;
  /** Resolves when it can analyze. It listens before that, and requests wait. */
  ready: Promise<void>;
  /** Makes /readyz say 503, so that routers leave it. It goes on serving. */
  drain(): void;
  /** Stops listening, and answers the requests that it has accepted. */
  close(): Promise<void>;
}

export async function startServer(
  settings: ServerSettings,
  logger: Logger = pino({ level: settings.logLevel }, pino.destination(2)),
): Promise<RunningServer> {
  let storeFault: Error | undefined;
  const unfollow = await followStore(settings.data, (fault) => {
    if (fault?.message === storeFault?.message) return;
    storeFault = fault;
    if (fault instanceof StoreError) logger.error({ cause: fault.message }, 'store unavailable');
    else if (fault) logger.warn({ cause: fault.message }, 'standby copies not kept');
    else logger.info('store available');
  });
  try {
    const server = await serve(settings, logger, () => !(storeFault instanceof StoreError));
    return { ...server, close: () => server.close().finally(unfollow) };
  } catch (reason) {
    unfollow();
    throw reason;
  }
}

async function serve(
  {
    host,
    port,
    open,
    rules,
    plans,
    languages,
    logLevel: _,
    allowOrigins,
    stallLimitMs,
    queryLimitMs,
    ...settings
  }: ServerSettings,
  logger: Logger,
  isStoreUp: () => boolean,
): Promise<RunningServer> {
  const { keys } = await openStore(settings.data);
  const keyless = open ? 'anyone' : isLoopback(host) ? 'local' : 'no one';
  if (keyless === 'no one' && !(await keys.exist())) {
    throw new InputError(
      'bad_setting',
      `On ${host}, anyone who can reach the server could use it. Make a key with "hornbook keys create", or if that is what you want, add --open (HORNBOOK_OPEN=true).`,
    );
  }
  let state: 'starting' | 'ready' | 'closing' = 'starting';
  const review: Review = {
    async isSound(source) {
      const { ok } = await pool.run({
        kind: 'check',
        request: { rules: [source], ruleSets: [], engine: 'swi' },
      });
      if (!ok)
        logger.warn({ ruleSet: source.name }, 'rule file has errors; run "hornbook check" on it');
      return ok;
    },
    onUnreadable: (ruleSet, err) => logger.warn({ ruleSet, err }, 'rule file cannot be read'),
  };
  const folder = rules ? new RuleFolder(rules, review) : undefined;
  // Refuses a wrong --rules before any worker starts.
  folder?.files();
  const pool = new Pool(settings);
  const meter = new Meter(keys, (err) => logger.error({ err }, 'usage not saved'));
  const traffic = new Traffic(settings.maxQueueBytes, stallLimitMs);
  const metrics = createMetrics(pool, traffic, isStoreUp);
  const library = ruleSetLibrary(settings.data, folder);
  const isReady = (): boolean => state === 'ready';
  const traits = { workers: settings.workers, plans: listIn(plans), languages: listIn(languages) };
  const server = createApp({
    pool,
    logger,
    metrics,
    meter,
    traffic,
    queryLimitMs,
    library,
    keyless,
    origins: listIn(allowOrigins).map((origin) => originOf(origin)!),
    traits,
    isReady,
  }).listen(port, host, BACKLOG);
  pool.ready.catch(() => {});
  await once(server, 'listening').catch(async (error: Error) => {
    await pool.close();
    throw new InputError(
      'cannot_listen',
      `Cannot listen on ${host}:${port} (${error.message}). Choose another with --port or PORT.`,
    );
  });
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const ready = pool.ready.then(async () => {
    // Read now, so that there are old rules to keep if an edit breaks one.
    for (const name of folder?.files().keys() ?? [])
      await folder!.rules(name).catch((err) => review.onUnreadable(name, err));
    if (state === 'starting') state = 'ready';
    logger.info({ url, workers: settings.workers }, 'ready');
  });

  function drain(): void {
    state = 'closing';
  }

  async function close(): Promise<void> {
    drain();
    const closed = new Promise((resolve) => server.close(resolve));
    // A connection that is kept alive becomes idle only when its answer has gone out.
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    await meter.idle();
    await pool.close();
    const linger = setTimeout(() => server.closeAllConnections(), LINGER_MS);
    await closed;
    clearInterval(sweep);
    clearTimeout(linger);
    await meter.save();
  }
  return { url, ready, drain, close };
}
