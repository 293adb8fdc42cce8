import { InputError } from '../../errors/input-error.js';

export interface RedisAddress {
  host: string;
  port: number;
  database: number;
  username: string;
  password: string;
  tls: boolean;
  /** Without the password, for messages. */
  shown: string;
}

/** It is a variable and never a flag, since anyone on a machine can read a command line. */
export function redisUrl(): string | undefined {
  return process.env.HORNBOOK_REDIS_URL || undefined;
}

export function parseRedisUrl(given: string): RedisAddress {
  try {
    const { protocol, hostname, port, pathname, username, password, search, hash } = new URL(given);
    const isSound = /^rediss?:$/.test(protocol) && /^(\/\d{0,5})?$/.test(pathname + search + hash);
    if (isSound && hostname) {
      const database = Number(pathname.slice(1));
      return {
        host: hostname.replace(/^\[|\]$/g, ''),
        port: Number(port || 6379),
        database,
        username: decodeURIComponent(username),
        password: decodeURIComponent(password),
        tls: protocol === 'rediss:',
        shown: `${hostname}:${port || 6379}${database ? `/${database}` : ''}`,
      };
    }
  } catch {
    // The parser's own error would repeat the password.
  }
  throw new InputError(
    'bad_setting',
    'HORNBOOK_REDIS_URL must look like redis://:password@host:6379/0, or rediss:// for TLS. ' +
      'In the password, write "/" as %2F, "#" as %23, "?" as %3F and "%" as %25.',
  );
}
