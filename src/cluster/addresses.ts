import type { SrvRecord } from 'node:dns';
import { lookup, resolveSrv } from 'node:dns/promises';
import { isIP, isIPv4, isIPv6 } from 'node:net';

export interface Resolver {
  addresses(name: string): Promise<string[]>;
  services(name: string): Promise<Pick<SrvRecord, 'name' | 'port'>[]>;
}

export const SYSTEM_RESOLVER: Resolver = {
  addresses: async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  services: resolveSrv,
};

const SERVICE_NAME = /^_[\w-]+\._tcp\.[\w.-]+$/;

export function joinAddress(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function splitAddress(address: string): { host: string; port: number } | undefined {
  const [, inBrackets, plain, port] = /^(?:\[(.+)\]|([\w.-]+)):([1-9]\d*)$/.exec(address) ?? [];
  const host = inBrackets && isIPv6(inBrackets) ? inBrackets : plain;
  return host && Number(port) <= 65_535 ? { host, port: Number(port) } : undefined;
}

/** Whether it is `host:port`, or the name of SRV records. */
export function isPlace(place: string): boolean {
  return SERVICE_NAME.test(place) || splitAddress(place) !== undefined;
}

/** Each `ip:port` that a place stands for. */
export async function addressesOf(place: string, resolver: Resolver): Promise<string[]> {
  if (SERVICE_NAME.test(place)) {
    const records = await resolver.services(place);
    const lookups = records.map(({ name, port }) => addressesOf(`${name}:${port}`, resolver));
    // A target that has gone hides no other. If none is found, it is DNS that has failed.
    const found = (await Promise.all(lookups.map((lookup) => lookup.catch(() => [])))).flat();
    return found.length > 0 ? found : (await Promise.all(lookups)).flat();
  }
  const { host, port } = splitAddress(place)!;
  const all = isIP(host) ? [host] : await resolver.addresses(host);
  // A machine with both kinds of address would count twice.
  return (all.some(isIPv4) ? all.filter(isIPv4) : all).map((ip) => joinAddress(ip, port));
}
