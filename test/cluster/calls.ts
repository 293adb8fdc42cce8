import { vi } from 'vitest';

/** Waits for an expectation to hold. The limit only ends a hung run. */
export function eventually(check) {
  return vi.waitFor(check, { timeout: 60_000, interval: 20 });
}

/** A POST, unless it says otherwise. `json` becomes the body. */
export async function send(url, { key, json, headers, ...init } = {}) {
  const response = await fetch(url, {
    method: 'POST',
    body: json && JSON.stringify(json),
    ...init,
    headers: {
      ...(json && { 'content-type': 'application/json' }),
      ...(key && { 'x-textrazor-key': key }),
      ...headers,
    },
  });
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json');
  return {
    status: response.status,
    headers: response.headers,
    body: isJson ? JSON.parse(text) : text,
  };
}

export function get(url, options = {}) {
  return send(url, { method: 'GET', ...options });
}

/** The sum of a tier's samples that start with this name, and perhaps labels. */
export async function metric({ admin }, name) {
  const { body } = await get(`http://${admin}/metrics`);
  const samples = body.split('\n').filter((line) => line.startsWith(`hornbook_router_${name}`));
  return samples.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

/** All that a tier counts as under way. */
export async function counted(tier) {
  return (await metric(tier, 'outstanding')) + (await metric(tier, 'running'));
}

export function logged(tier) {
  return tier
    .accessLog()
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
