import { z } from 'zod';
import { call } from './call.js';
import type { Backend } from './traits.js';

const LIMIT_MS = 5000;

const names = z.array(z.string()).default([]);

export const routerState = z.object({
  backends: z.array(
    z.object({ address: z.string(), workers: z.number(), plans: names, languages: names }),
  ),
  /** By address, with backends that have left the list and are still answering. */
  outstanding: z.record(z.string(), z.number()),
});

export type RouterState = z.output<typeof routerState>;

export function readRouter(admin: string): Promise<RouterState> {
  return ask(`http://${admin}/admin/backends/`);
}

export function setBackends(admin: string, backends: Backend[]): Promise<RouterState> {
  return ask(`http://${admin}/admin/set_backends/`, { backends });
}

async function ask(url: string, json?: object): Promise<RouterState> {
  const { status, body } = await call(url, LIMIT_MS, json);
  if (status !== 200) throw new Error(`${url} answered ${status}: ${body.slice(0, 300)}`);
  return routerState.parse(JSON.parse(body));
}
