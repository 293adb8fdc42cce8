import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** The rest of IPv6 is unassigned, or wraps IPv4 addresses that may be private. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/**
 * Reads a list such as `public,10.1.0.0/16,127.0.0.1`, or `none`, into a test of addresses.
 * Throws if an item is neither `public`, an address nor a range.
 */
export function addressPolicy(list: string): (address: string) => boolean {
  const items = list === 'none' ? [] : list.split(',').map((item) => item.trim());
  const ranges = items.filter((item) => item !== 'public').map(parseRange);
  return (address) => {
    const parsed = ipaddr.process(address);
    const isIn = ([start, bits]: typeof GLOBAL_IPV6): boolean =>
      parsed.kind() === start.kind() && parsed.match(start, bits);
    const isPublic =
      parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
    return (isPublic && items.includes('public')) || ranges.some(isIn);
  };
}

export function isAddressList(list: string): boolean {
  try {
    addressPolicy(list);
    return true;
  } catch {
    return false;
  }
}

function parseRange(item: string): typeof GLOBAL_IPV6 {
  const family = isIP(item.split('/')[0]!);
  if (family === 0) throw new RangeError(`${item} is not an address.`);
  return ipaddr.parseCIDR(item.includes('/') ? item : `${item}/${family === 4 ? 32 : 128}`);
}
