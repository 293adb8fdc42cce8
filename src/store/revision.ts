import { randomUUID } from 'node:crypto';

/** Unique, and tells when it was made. */
export function newRevision(): string {
  return `${randomUUID()}_${Math.floor(Date.now() / 1000)}`;
}

/** In seconds since 1970, or 0 for a revision that does not tell, such as a built-in list's. */
export function timeOf(revision: string): number {
  return Number(/^[\da-f-]{36}_(\d+)$/.exec(revision)?.[1] ?? 0);
}
