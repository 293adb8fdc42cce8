import { resolve } from 'node:path';
import type { Corpora } from './corpora.js';
import { postgresUrl } from './postgres-url.js';

const opened = new Map<string, Promise<Corpora>>();

/**
 * The corpora in PostgreSQL if HORNBOOK_POSTGRES_URL is set, and otherwise in a data folder. A
 * process keeps its connection.
 */
export function openCorpora(dataFolder: string): Promise<Corpora> {
  const [url, path] = [postgresUrl(), resolve(dataFolder, 'corpora.db')];
  const place = url ?? path;
  if (!opened.has(place)) {
    const corpora = url
      ? import('./postgres.js').then(({ postgresCorpora }) => postgresCorpora(url))
      : import('./sqlite.js').then(({ sqliteCorpora }) => sqliteCorpora(path));
    opened.set(place, corpora);
  }
  return opened.get(place)!;
}
