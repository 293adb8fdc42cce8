import { z } from 'zod';
import { isPlace, splitAddress } from './addresses.js';

/** The names in a setting that joins them with commas. */
export function listIn(setting: string): string[] {
  return setting
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

const flag = z.union([z.boolean(), z.stringbool()]).default(false);
const milliseconds = (least: number, initial: number, description: string) =>
  z.coerce.number().int().min(least).max(3_600_000).default(initial).describe(description);

/** The pools that a server is in. */
export const poolSettings = z.object({
  plans: z.string().default('').describe('in a cluster, serve only these plans, joined by commas'),
  languages: z
    .string()
    .regex(/^[a-z, ]*$/, 'expected lower-case codes such as eng, joined by commas')
    .default('')
    .describe('in a cluster, serve only these languages, joined by commas'),
});

/** What `hornbook serve` adds for a server that is one of many. */
export const memberSettings = z.object({
  register: flag.describe('announce this server in Redis, for "hornbook supervise" to find'),
  advertise: z
    .string()
    .refine((given) => given === '' || splitAddress(given), 'expected host:port')
    .default('')
    .describe('the host:port to register, if routers reach this server by another'),
  drainMs: milliseconds(0, 0, 'on SIGTERM, the time to go on serving while /readyz says 503'),
});

export const supervisorSettings = z.object({
  routers: z
    .string()
    .refine(
      (given) =>
        listIn(given).length > 0 &&
        listIn(given).every(
          (one) => /^(127\.0\.0\.1|\[::1\]|localhost):/.test(one) && isPlace(one),
        ),
      'expected admin ports on this machine, such as 127.0.0.1:9081. Run a supervisor beside each router',
    )
    .default('127.0.0.1:9081')
    .describe("the admin ports of this machine's routers, joined by commas"),
  backends: z
    .string()
    .refine(
      (given) => listIn(given).every(isPlace),
      'expected host:port or an SRV name, such as 10.0.0.5:8080,backends.internal:8080',
    )
    .default('')
    .describe('servers, joined by commas: ip:port, a DNS name:port, or an SRV name'),
  registered: flag.describe('also use the servers that were started with --register'),
  intervalMs: milliseconds(10, 1000, 'the pause between rounds of checks'),
  healthLimitMs: milliseconds(10, 2000, 'the time for a server to answer a check'),
});
