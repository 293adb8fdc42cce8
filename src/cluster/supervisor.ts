import { hostname } from 'node:os';
import type { Logger } from 'pino';
import { Faults } from './faults.js';
import type { Health } from './health.js';
import type { Registry } from './registry.js';
import { readRouter, setBackends } from './router-admin.js';
import type { Source } from './sources.js';
import type { Backend } from './traits.js';

/** Health checks in a row that a server may leave unanswered. */
const SILENCES_ALLOWED = 2;

export interface SupervisorOptions {
  /** The admin addresses of the routers on this machine. */
  routers: string[];
  sources: Source[];
  /** Without one, no server can be drained by command. */
  registry?: Pick<Registry, 'drained' | 'report'> | undefined;
  checkHealth(address: string): Promise<Health>;
  logger: Logger;
}

/** Keeps routers' lists of backends current. Whatever it cannot find out, it leaves as it was. */
export class Supervisor {
  readonly #faults: Faults;
  readonly #found = new Map<Source, string[]>();
  #serving: Map<string, Backend> | undefined;
  #silences = new Map<string, number>();
  #absences = new Map<string, string>();
  #drained: string[] = [];

  constructor(private readonly options: SupervisorOptions) {
    this.#faults = new Faults(options.logger);
  }

  /** Finds the servers, checks each, and gives the routers those that are fit. */
  async round(): Promise<void> {
    const before = this.#serving ?? (await this.#adopt());
    if (!before) return;
    const [addresses] = await Promise.all([this.#find([...before.keys()]), this.#readDrained()]);
    const checks = addresses
      .filter((address) => !this.#drained.includes(address))
      .map(async (address) => [address, await this.options.checkHealth(address)] as const);
    const healths = new Map(await Promise.all(checks));
    this.#serving = this.#fit(healths, before);
    this.#logChanges(before, addresses, healths);
    await Promise.all(this.options.routers.map((router) => this.#update(router)));
  }

  /** Starts from what the routers have, so that its own restart changes nothing. */
  async #adopt(): Promise<Map<string, Backend> | undefined> {
    const states = await Promise.all(
      this.options.routers.map((router) =>
        this.#faults.attempt(`calling ${router}`, () => readRouter(router)),
      ),
    );
    if (!states.some(Boolean)) return undefined;
    const backends = states.flatMap((state) => state?.backends ?? []);
    return new Map(backends.map((backend) => [backend.address, backend]));
  }

  async #find(serving: string[]): Promise<string[]> {
    const searches = this.options.sources.map(async (source) => {
      const found = await this.#faults.attempt(source.name, () => source.find(serving));
      if (found) this.#found.set(source, found);
      return this.#found.get(source) ?? serving;
    });
    return [...new Set((await Promise.all(searches)).flat())].sort();
  }

  async #readDrained(): Promise<void> {
    const read = async () => this.options.registry?.drained();
    this.#drained = (await this.#faults.attempt('reading drains', read)) ?? this.#drained;
  }

  #fit(healths: Map<string, Health>, before: Map<string, Backend>): Map<string, Backend> {
    // If none answers, the fault is more likely here, and an empty list would help no one.
    const isAnyReady = [...healths.values()].some(({ state }) => state === 'ready');
    const fit = new Map<string, Backend>();
    const silences = new Map<string, number>();
    for (const [address, health] of healths) {
      if (health.state === 'ready') fit.set(address, { address, ...health.traits });
      if (health.state !== 'silent' || !before.has(address)) continue;
      const count = (this.#silences.get(address) ?? 0) + 1;
      silences.set(address, count);
      if (count <= SILENCES_ALLOWED || !isAnyReady) fit.set(address, before.get(address)!);
    }
    this.#silences = silences;
    return fit;
  }

  #logChanges(before: Map<string, Backend>, found: string[], healths: Map<string, Health>): void {
    const { logger } = this.options;
    const absences = new Map<string, string>();
    for (const address of new Set([...before.keys(), ...found])) {
      const backend = this.#serving!.get(address);
      if (backend && !before.has(address)) logger.info(backend, 'backend in');
      if (backend) continue;
      const health = healths.get(address);
      const unchecked = found.includes(address) ? 'drained' : 'no longer listed';
      const cause = health && health.state !== 'ready' ? health.cause : unchecked;
      if (this.#absences.get(address) !== cause) logger.warn({ address, cause }, 'backend out');
      absences.set(address, cause);
    }
    this.#absences = absences;
  }

  /** Every round, changed or not, so that a router that has lost its list soon has it again. */
  async #update(router: string): Promise<void> {
    const backends = [...this.#serving!.values()];
    const state = await this.#faults.attempt(`calling ${router}`, () =>
      setBackends(router, backends),
    );
    if (!state) return;
    await this.#faults.attempt(`reporting on ${router}`, async () =>
      this.options.registry?.report(`${hostname()} ${router}`, state),
    );
  }
}
