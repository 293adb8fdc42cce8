import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export interface Plan {
  name: string;
  /** Analyses in one day, counted in UTC. Absent for no limit. */
  daily?: number;
  /** Analyses at once. Absent for no limit. */
  concurrent?: number;
}

/** What is kept of an API key. Its secret cannot be worked out from it. */
export interface Key {
  /** The start of the hash: safe to show and to log. */
  id: string;
  hash: string;
  name: string;
  /** Whose dictionaries, classifiers and rule sets it sees. */
  owner: string;
  plan: Plan;
  /** ISO 8601. */
  created: string;
  revoked: boolean;
}

export interface Keys {
  /** False, and nothing changes, if there is a key with this id. */
  add(key: Key): Promise<boolean>;
  get(id: string): Promise<Key | undefined>;
  /** Oldest first, with those revoked. */
  list(): Promise<Key[]>;
  /** Whether a key was ever made, so that revoking the last one does not open a server. */
  exist(): Promise<boolean>;
  /** False if there is no such key. */
  revoke(id: string): Promise<boolean>;
  /** A key's requests on a day such as `2025-01-31`. */
  used(id: string, day: string): Promise<number>;
  /** If it fails, the next call for this key and day must include its requests. None counts twice. */
  addUse(id: string, day: string, requests: number): Promise<void>;
  /** The days on which any key was used, oldest first. */
  days(): Promise<string[]>;
  /** A day's requests, by key. */
  usage(day: string): Promise<Map<string, number>>;
}

export function newSecret(): string {
  return `hb_${randomBytes(24).toString('hex')}`;
}

/** A secret is long and random, so a quick hash is as hard to reverse as a slow one. */
export function fingerprint(secret: string): Pick<Key, 'id' | 'hash'> {
  const hash = createHash('sha256').update(secret).digest('hex');
  return { id: hash.slice(0, 12), hash };
}

/** The key that a secret belongs to, revoked or not. */
export async function keyFor(keys: Keys, secret: string): Promise<Key | undefined> {
  const { id, hash } = fingerprint(secret);
  const key = await keys.get(id);
  return key && timingSafeEqual(Buffer.from(key.hash), Buffer.from(hash)) ? key : undefined;
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}
