import type { Document, Layer } from '../document/types.js';
import type { Compiled } from '../prolog/compile/compile.js';
import { MissingLayer } from '../prolog/facts/facts.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { solve } from '../prolog/solve/solve.js';
import { noteLimit, timed } from './report.js';
import type { Analysis } from './request.js';
import { SERVICES } from './services.js';
import type { Settings } from './settings.js';

const STOPPED_AT_LIMIT = new Set(['timeout', 'memory', 'truncated']);

/**
 * A program's run on one document. Rules change nothing outside their run, so one that asks for an
 * unforeseen layer can start again with it, in what is left of its time.
 */
export class RuleRun {
  /** What the document must have. */
  readonly layers: Set<Layer>;
  #spentMs = 0;

  constructor(
    private readonly compiled: Compiled,
    private readonly request: Pick<Analysis, 'metadata' | 'engine' | 'explain'>,
    private readonly settings: Settings,
  ) {
    this.layers = new Set(compiled.needs.layers);
  }

  /** Gives nothing if `layers` has grown: annotate, and call it again. */
  async solve(document: Document): Promise<RuleOutput | undefined> {
    const { metadata, engine, explain } = this.request;
    const { timeLimitMs, memoryLimitMb, maxMatches, maxPrintedBytes } = this.settings;
    const limits = { timeMs: timeLimitMs, memoryMb: memoryLimitMb, maxMatches, maxPrintedBytes };
    const source = { document, layers: this.layers, metadata, language: 'eng', services: SERVICES };
    try {
      const output = await timed('rules', () =>
        solve(this.compiled, source, { engine, explain, limits, spentMs: this.#spentMs }),
      );
      for (const { status } of Object.values(output.rules))
        if (STOPPED_AT_LIMIT.has(status)) noteLimit(`rule_${status}`);
      return output;
    } catch (thrown) {
      if (!(thrown instanceof MissingLayer)) throw thrown;
      this.layers.add(thrown.layer);
      this.#spentMs += thrown.afterMs;
      return undefined;
    }
  }
}
