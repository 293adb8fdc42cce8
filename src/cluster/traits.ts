/** What a router must know of a server to choose it. A server tells it in its answer to /readyz. */
export interface Traits {
  workers: number;
  /** The plans that it is kept for. None: it serves any. */
  plans: string[];
  /** The languages that it is kept for. None: it serves any. */
  languages: string[];
}

export interface Backend extends Traits {
  /** `ip:port`. */
  address: string;
}

export const TRAITS_HEADER = 'x-hornbook-traits';

export function writeTraits({ workers, plans, languages }: Traits): string {
  return new URLSearchParams([
    ['workers', String(workers)],
    ...plans.map((plan) => ['plan', plan]),
    ...languages.map((language) => ['language', language]),
  ]).toString();
}

/** A router sends no such header, and counts as one worker. */
export function readTraits(header = ''): Traits {
  const fields = new URLSearchParams(header);
  const workers = Number(fields.get('workers'));
  return {
    workers: Number.isSafeInteger(workers) && workers > 0 ? workers : 1,
    plans: fields.getAll('plan'),
    languages: fields.getAll('language'),
  };
}
