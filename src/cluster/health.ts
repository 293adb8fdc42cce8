import { call } from './call.js';
import { readTraits, TRAITS_HEADER, type Traits } from './traits.js';

/** A server that is silent may only be busy. One that refuses is not. */
export type Health =
  { state: 'ready'; traits: Traits } | { state: 'refusing' | 'silent'; cause: string };

export async function checkHealth(address: string, limitMs: number): Promise<Health> {
  try {
    const { status, headers } = await call(`http://${address}/readyz`, limitMs);
    if (status !== 200) return { state: 'refusing', cause: `/readyz answered ${status}` };
    return { state: 'ready', traits: readTraits(headers[TRAITS_HEADER]?.toString()) };
  } catch (thrown) {
    const { name, message } = thrown as Error;
    if (name === 'AbortError') return { state: 'silent', cause: `no answer in ${limitMs} ms` };
    return { state: 'refusing', cause: message };
  }
}
