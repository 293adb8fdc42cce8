import { keyedServer } from '../support/keyed-server.js';

/** One server for the whole run. No key is made on it, so it asks for none. */
export default async function setup({ provide }) {
  const { url, close } = await keyedServer();
  provide('server', { url });
  return close;
}
