import { InputError } from '../errors/input-error.js';
import { ServiceError } from '../errors/service-error.js';
import { type Keys, today } from '../store/keys.js';
import { StoreError } from '../store/store-error.js';
import type { Caller } from './callers.js';

/** A write to disk for each request would cost more than a short analysis does. */
const SAVE_AFTER_MS = 1000;

/** Holds callers to their plans. */
export class Meter {
  readonly #running = new Map<string | undefined, Set<Promise<unknown>>>();
  /** By key and day. The use of a server without keys is never saved. */
  readonly #unsaved = new Map<string, { id: string | undefined; day: string; requests: number }>();
  readonly #lastSaves = new Map<string, Promise<unknown>>();
  #saving = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly keys: Keys,
    private readonly onFault: (reason: unknown) => void,
  ) {}

  async usage({ id }: Caller): Promise<{ today: number; running: number }> {
    const day = today();
    return this.#usage(id, day, await this.#saved(id, day));
  }

  /** Runs an analysis if the plan allows it. One that is refused for any cause is not counted. */
  async charge<Result>({ id, plan }: Caller, work: () => Promise<Result>): Promise<Result> {
    const day = today();
    const saved = plan.daily === undefined ? 0 : await this.#saved(id, day);
    const running = this.#refuseSpentDay({ id, plan }, day, saved);
    if (plan.concurrent !== undefined && running >= plan.concurrent) {
      const advice = 'Wait for an answer before you send another.';
      throw new InputError(
        'concurrent_limit',
        `This key has ${running} requests running, its limit. ${advice}`,
      );
    }
    const working = work();
    this.#running.set(id, (this.#running.get(id) ?? new Set()).add(working));
    try {
      const result = await working;
      this.#count(id, day);
      return result;
    } catch (thrown) {
      if (!isRefusal(thrown)) this.#count(id, day);
      throw thrown;
    } finally {
      this.#running.get(id)!.delete(working);
    }
  }

  /** Within a `charge`, counts one more request of today, if the plan has one left. */
  async spend({ id, plan }: Caller): Promise<void> {
    const day = today();
    const saved = plan.daily === undefined ? 0 : await this.#saved(id, day);
    this.#refuseSpentDay({ id, plan }, day, saved);
    this.#count(id, day);
  }

  /** Resolves when the analyses that are running now have ended. */
  async idle(): Promise<void> {
    await Promise.allSettled([...this.#running.values()].flatMap((working) => [...working]));
  }

  /** One save runs at a time. What it fails to save is tried again. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#saving = this.#saving
      .then(() => this.#saveAll())
      .catch((reason) => {
        this.onFault(reason);
        this.#saveSoon();
      });
    return this.#saving;
  }

  async #saveAll(): Promise<void> {
    for (const [name, tally] of [...this.#unsaved]) {
      const { id, day, requests } = tally;
      if (id === undefined) continue;
      const saved = this.keys.addUse(id, day, requests).then(() => {
        tally.requests -= requests;
        if (tally.requests === 0) this.#unsaved.delete(name);
      });
      this.#lastSaves.set(id, Promise.allSettled([saved]));
      await saved;
    }
  }

  #saveSoon(): void {
    this.#timer ??= setTimeout(() => this.save(), SAVE_AFTER_MS).unref();
  }

  /** Reads between saves, during which a request would be both saved and unsaved, or neither. */
  async #saved(id: string | undefined, day: string): Promise<number> {
    if (id === undefined) return 0;
    const last = this.#lastSaves.get(id);
    await last;
    const saved = await this.keys.used(id, day);
    return this.#lastSaves.get(id) === last ? saved : this.#saved(id, day);
  }

  /** Those that are running count as used. Gives how many they are. */
  #refuseSpentDay({ id, plan }: Omit<Caller, 'owner'>, day: string, saved: number): number {
    const { today: used, running } = this.#usage(id, day, saved);
    if (plan.daily === undefined || used + running < plan.daily) return running;
    const advice = 'The count starts again at midnight UTC.';
    throw new InputError(
      'daily_limit',
      `This key's ${plan.daily} requests a day are used. ${advice}`,
    );
  }

  #usage(id: string | undefined, day: string, saved: number): { today: number; running: number } {
    return {
      today: saved + (this.#unsaved.get(`${id} ${day}`)?.requests ?? 0),
      running: this.#running.get(id)?.size ?? 0,
    };
  }

  #count(id: string | undefined, day: string): void {
    const tally = this.#unsaved.get(`${id} ${day}`) ?? { id, day, requests: 0 };
    tally.requests++;
    this.#unsaved.set(`${id} ${day}`, tally);
    this.#saveSoon();
  }
}

/** A caller who hangs up, or whose request uses up a limit, has had the work. */
function isRefusal(thrown: unknown): boolean {
  if (thrown instanceof ServiceError)
    return !['timeout', 'query_timeout', 'memory'].includes(thrown.code);
  return thrown instanceof InputError || thrown instanceof StoreError;
}
