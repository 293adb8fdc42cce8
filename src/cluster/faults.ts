import type { Logger } from 'pino';

/** For work that is repeated every second: logs a fault when it starts and when it ends. */
export class Faults {
  readonly #failing = new Set<string>();

  constructor(private readonly logger: Logger) {}

  /** Gives undefined if the work fails. */
  async attempt<Result>(task: string, work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      const result = await work();
      if (this.#failing.delete(task)) this.logger.info({ task }, 'works again');
      return result;
    } catch (thrown) {
      const cause = (thrown as Error).message;
      if (!this.#failing.has(task))
        this.logger.warn({ task, cause }, 'failed, and will be retried');
      this.#failing.add(task);
      return undefined;
    }
  }
}
