import type { Request, RequestHandler } from 'express';
import { InputError } from '../errors/input-error.js';
import { type Key, keyFor } from '../store/keys.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';
import { requireOwnOrigin } from './own-origin.js';
import type { Service } from './route.js';

/** A key, or the one caller of a server that has none. */
export interface Caller extends Pick<Key, 'owner' | 'plan'> {
  id?: string;
}

const WITHOUT_KEY: Caller = { owner: DEFAULT_OWNER, plan: { name: 'UNLIMITED' } };

/**
 * Asks the store on every request, so that a first key locks a server that is running. If the store
 * cannot say, only the routes that need no key go on, such as the health checks.
 */
export function guardKeyless({ pool, keyless, origins }: Service): RequestHandler {
  // It stays true, so that losing the keys does not open the server.
  let needsKey = false;
  return async (request, response, next) => {
    try {
      const exist =
        keyless === 'no one' || (await (await openStore(pool.settings.data)).keys.exist());
      needsKey ||= exist;
    } catch (fault) {
      response.locals.storeFault = fault;
      return next();
    }
    response.locals.needsKey = needsKey;
    if (!needsKey && keyless === 'local') requireOwnOrigin(request, origins);
    next();
  };
}

export function keyInHeaders(request: Request): string | undefined {
  const bearer = /^bearer +(\S+)$/i.exec(request.get('Authorization') ?? '');
  return request.get('X-TextRazor-Key') || bearer?.[1];
}

export async function callerOf(
  { pool }: Service,
  request: Request,
  secret = keyInHeaders(request),
): Promise<Caller> {
  const { locals } = request.res!;
  if (locals.storeFault) throw locals.storeFault;
  if (locals.needsKey === false) return WITHOUT_KEY;
  if (!secret)
    throw new InputError('missing_key', 'This server needs a key. Send it as X-TextRazor-Key.');
  const key = await keyFor((await openStore(pool.settings.data)).keys, secret);
  locals.keyId = key?.id;
  if (key && !key.revoked) {
    locals.caller = key;
    return key;
  }
  const cause = key ? 'has been revoked' : 'is not known to this server';
  throw new InputError('bad_key', `That key ${cause}. Get one from "hornbook keys create".`);
}
