import { addressesOf, isPlace, type Resolver } from './addresses.js';
import type { Registry } from './registry.js';

/** A way to find servers. */
export interface Source {
  name: string;
  /** `serving` is what the routers have now. */
  find(serving: string[]): Promise<string[]>;
}

/** An address, or a name that is looked up each time. */
export function placeSource(place: string, resolver: Resolver): Source {
  return { name: `looking up ${place}`, find: () => addressesOf(place, resolver) };
}

/**
 * A server that has registered stays for as long as it is healthy. So a Redis that comes back from
 * an outage, when every registration has run out, takes no server away.
 */
export function registrationSource(
  registry: Pick<Registry, 'registered'>,
  resolver: Resolver,
): Source {
  let found: string[] | undefined;
  return {
    name: 'reading registrations',
    async find(serving) {
      const places = (await registry.registered()).filter(isPlace);
      const lookups = places.map((place) => addressesOf(place, resolver).catch(() => []));
      const staying = serving.filter((address) => found?.includes(address) ?? true);
      found = [...new Set([...staying, ...(await Promise.all(lookups)).flat()])];
      return found;
    },
  };
}
