import type { RequestHandler } from 'express';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { ENDINGS } from '../pool/messages.js';
import type { Pool } from '../pool/pool.js';
import type { Traffic } from './traffic.js';

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60];

/** The error codes that stand for a limit, and those that workers report. */
const LIMITS = [
  ...[
    'daily_limit',
    'concurrent_limit',
    'queue_full',
    'too_large',
    'too_many_matches',
    'body_stalled',
  ],
  ...['timeout', 'memory', 'rule_timeout', 'rule_memory', 'rule_truncated'],
];

export interface Answered {
  method: string;
  /** A route's pattern. No label holds a caller's text, so the series are bounded. */
  route: string | undefined;
  status: number | string;
  code: string | undefined;
  ms: number;
}

export interface Metrics {
  count(answered: Answered): void;
  serve: RequestHandler;
}

let ofProcess: Registry | undefined;

/** Once, however many servers a process starts, since these are never stopped. */
function processMetrics(): Registry {
  if (!ofProcess) {
    ofProcess = new Registry();
    collectDefaultMetrics({ register: ofProcess });
  }
  return ofProcess;
}

export function createMetrics(pool: Pool, traffic: Traffic, isStoreUp: () => boolean): Metrics {
  const registry = Registry.merge([processMetrics()]);
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `hornbook_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const gauge = (name: string, help: string, read: () => number) =>
    new Gauge({
      ...named(name, help),
      collect() {
        this.set(read());
      },
    });
  const histogram = (name: string, help: string, label: string) =>
    new Histogram({ ...named(name, help, label), buckets: SECONDS });
  /** Each series starts at 0, so that a rate sees its first event. */
  const counter = (name: string, help: string, label: string, values: readonly string[]) => {
    const made = new Counter(named(name, help, label));
    for (const value of values) made.labels(value).inc(0);
    return made;
  };

  gauge('queue_length', 'Requests that wait for a worker.', () => pool.load.queued);
  gauge('queue_bytes', 'The size of the requests that wait.', () => pool.load.queuedSize);
  gauge('transfer_bytes', 'Bodies, downloads and answers on their way.', () => traffic.bytes);
  gauge('workers', 'The workers that the server is set to have.', () => pool.settings.workers);
  gauge('workers_busy', 'Workers that have a job.', () => pool.load.busy);
  gauge('store_up', 'Whether the store can be used.', () => Number(isStoreUp()));
  const requests = new Counter(named('requests_total', 'Requests.', 'route', 'method', 'status'));
  const durations = histogram('request_seconds', 'From arrival to answer.', 'route');
  const steps = histogram('step_seconds', 'Time in the queue and in each step of a job.', 'step');
  const limits = counter('limits_hit_total', 'Requests that met a limit.', 'limit', LIMITS);
  const restarts = counter('worker_restarts_total', 'Workers replaced.', 'cause', ENDINGS);

  pool.events.on('waited', (seconds) => steps.labels('queue').observe(seconds));
  pool.events.on('replaced', (cause) => restarts.labels(cause).inc());
  pool.events.on('reported', (report) => {
    for (const [step, time] of Object.entries(report.seconds)) steps.labels(step).observe(time);
    for (const limit of report.limits) limits.labels(limit).inc();
  });

  return {
    count({ method, route = 'none', status, code, ms }) {
      requests.inc({ route, method, status });
      durations.observe({ route }, ms / 1000);
      if (code && LIMITS.includes(code)) limits.labels(code).inc();
    },
    async serve(_request, response) {
      response.set('Content-Type', registry.contentType).end(await registry.metrics());
    },
  };
}
