import { pino } from 'pino';
import { expect, test } from 'vitest';
import { addressesOf } from '../../src/cluster/addresses.js';
import { checkHealth } from '../../src/cluster/health.js';
import { supervisorSettings } from '../../src/cluster/settings.js';
import { placeSource, registrationSource } from '../../src/cluster/sources.js';
import { Supervisor } from '../../src/cluster/supervisor.js';
import { TRAITS_HEADER, writeTraits } from '../../src/cluster/traits.js';
import { testServer } from '../support/server.js';
import { stubBackend, stubBackends } from './stub-backend.js';

const fail = async () => {
  throw new Error('it is down');
};

/** Answers from a table that the test can change. */
const resolverFor = (records) => {
  const find = async (name) => records[name] ?? fail();
  return { addresses: find, services: find };
};
const NO_DNS = resolverFor({});

const listed = (...stubs) => stubs.map(({ address }) => placeSource(address, NO_DNS));
const addresses = (...stubs) => stubs.map(({ address }) => address).sort();

async function stubRouter(backends = []) {
  const router = Object.assign(await stubBackend(), { backends });
  router.behave = ({ method }, response) => {
    if (method === 'POST') router.backends = JSON.parse(router.seen.at(-1).body).backends;
    router.answer(response, 200, { backends: router.backends, outstanding: {} });
  };
  return router;
}

/** `round` gives the addresses that the first router then has. */
function supervise(routers, sources, more = {}) {
  const log = [];
  const supervisor = new Supervisor({
    routers: routers.map(({ address }) => address),
    sources,
    checkHealth: (address) => checkHealth(address, 60_000),
    logger: pino({}, { write: (line) => log.push(JSON.parse(line)) }),
    ...more,
  });
  async function round() {
    await supervisor.round();
    return addresses(...routers[0].backends);
  }
  return { round, log };
}

test('a server is in while it is ready, with the size and pools that it tells', async () => {
  const [router, [sound, dead]] = await Promise.all([stubRouter(), stubBackends(2)]);
  const server = await testServer({ plans: 'GOLD, a&b', languages: 'eng' });
  const address = new URL(server.url).host;
  const { round, log } = supervise([router], listed(sound, dead, { address }));
  expect(await round()).toEqual(addresses(sound, dead, { address }));
  const traits = { workers: 1, plans: ['GOLD', 'a&b'], languages: ['eng'] };
  expect(router.backends).toContainEqual({ address, ...traits });

  dead.die();
  server.drain();
  sound.behave = (_request, response) =>
    response.setHeader(TRAITS_HEADER, writeTraits({ ...traits, workers: 8 })).end();
  await round();
  await round();
  expect(router.backends).toEqual([{ address: sound.address, ...traits, workers: 8 }]);
  expect(log.filter(({ msg }) => msg === 'backend out')).toHaveLength(2);
  expect((await server.post('/analyze', { text: 'It still serves.' })).status).toBe(200);
  await server.close();
});

test('a silent server is out after three checks, unless all are silent', async () => {
  const [router, [first, second]] = await Promise.all([stubRouter(), stubBackends(2)]);
  const states = new Map();
  const checkHealth = async (address) =>
    states.get(address) ?? { state: 'ready', traits: { workers: 1, plans: [], languages: [] } };
  const { round } = supervise([router], listed(first, second), { checkHealth });
  const both = addresses(first, second);
  await round();
  for (const address of both) states.set(address, { state: 'silent' });
  for (let rounds = 0; rounds < 5; rounds++) expect(await round()).toEqual(both);
  states.clear();
  await round();
  states.set(first.address, { state: 'silent' });
  expect([await round(), await round(), await round()]).toEqual([both, both, addresses(second)]);
  states.clear();
  expect(await round()).toEqual(both);
});

test('a check that gets no answer is a silence', async () => {
  const stub = await stubBackend();
  stub.behave = () => {};
  expect(await checkHealth(stub.address, 20)).toMatchObject({ state: 'silent' });
});

test('names are looked up each round, and the last answer holds while DNS is down', async () => {
  const [router, [first, second]] = await Promise.all([stubRouter(), stubBackends(2)]);
  const name = '_hornbook._tcp.test';
  const target = ({ port }) => ({ name: 'pool.test', port });
  const records = { 'pool.test': ['127.0.0.1'], [name]: [target(first)] };
  const { round } = supervise([router], [placeSource(name, resolverFor(records))]);
  expect(await round()).toEqual(addresses(first));
  records[name].push(target(second), { name: 'gone.test', port: 1 });
  expect(await round()).toEqual(addresses(first, second));
  records[name].shift();
  expect(await round()).toEqual(addresses(second));
  delete records['pool.test'];
  expect(await round()).toEqual(addresses(second));
  delete records[name];
  expect(await round()).toEqual(addresses(second));
});

test('a name gives all its addresses, of one kind', async () => {
  const resolver = resolverFor({ both: ['127.0.0.1', '::1', '127.0.0.2'], six: ['::1'] });
  expect(await addressesOf('both:80', resolver)).toEqual(['127.0.0.1:80', '127.0.0.2:80']);
  expect(await addressesOf('six:80', resolver)).toEqual(['[::1]:80']);
  expect(await addressesOf('[::1]:80', resolver)).toEqual(['[::1]:80']);
});

test('registered servers join, and no outage of Redis takes one away or undoes a drain', async () => {
  const [router, [first, second]] = await Promise.all([stubRouter(), stubBackends(2)]);
  const registry = {
    registered: async () => addresses(first),
    drained: async () => [],
    report() {},
  };
  const start = () => supervise([router], [registrationSource(registry, NO_DNS)], { registry });
  const { round, log } = start();
  expect(await round()).toEqual(addresses(first));
  registry.registered = async () => addresses(first, second);
  expect(await round()).toEqual(addresses(first, second));
  registry.drained = async () => addresses(first);
  expect(await round()).toEqual(addresses(second));

  Object.assign(registry, { registered: fail, drained: fail });
  expect([await round(), await round()]).toEqual([addresses(second), addresses(second)]);
  expect(log.filter(({ task }) => task === 'reading registrations')).toHaveLength(1);
  expect(await start().round()).toEqual(addresses(second));
  registry.registered = async () => [];
  expect(await round()).toEqual(addresses(second));
  second.die();
  expect(await round()).toEqual([]);
});

test('a router that is down holds up no other, and one that forgets is told again', async () => {
  const [router, down, stub] = await Promise.all([stubRouter(), stubRouter(), stubBackend()]);
  down.die();
  const { round } = supervise([router, down], listed(stub));
  expect(await round()).toEqual(addresses(stub));
  router.backends = [];
  expect(await round()).toEqual(addresses(stub));
});

test.each([{ routers: 'router.test:9081' }, { backends: 'http://a.test' }, { backends: 'a:0' }])(
  'the setting %o is refused',
  (given) => expect(supervisorSettings.safeParse(given).success).toBe(false),
);
