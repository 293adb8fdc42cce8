import type { Document, Layer, WordRange } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import type { Compiled } from '../prolog/compile/compile.js';
import { MissingLayer } from '../prolog/facts/facts.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { solve } from '../prolog/solve/solve.js';
import { offsetConverter } from './render/offsets.js';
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
  readonly #reached = new Map<string, Set<Layer>>();
  #spentMs = 0;

  constructor(
    private readonly compiled: Compiled,
    private readonly request: Pick<
      Analysis,
      'metadata' | 'engine' | 'explain' | 'explainAt' | 'offsets'
    >,
    private readonly settings: Settings,
  ) {
    this.layers = new Set(compiled.needs.layers);
  }

  /** Gives nothing if `layers` has grown: annotate, and call it again. */
  async solve(document: Document): Promise<RuleOutput | undefined> {
    const { metadata, engine, explainAt, offsets } = this.request;
    const focus = explainAt && wordsAt(document, explainAt, offsets);
    const explain = this.request.explain || focus !== undefined;
    const { timeLimitMs, memoryLimitMb, maxMatches, maxPrintedBytes } = this.settings;
    const limits = { timeMs: timeLimitMs, memoryMb: memoryLimitMb, maxMatches, maxPrintedBytes };
    const source = {
      document,
      layers: this.layers,
      reached: this.#reached,
      metadata,
      language: 'eng',
      services: SERVICES,
    };
    try {
      const output = await timed('rules', () =>
        solve(this.compiled, source, { engine, explain, focus, limits, spentMs: this.#spentMs }),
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

/** The words that these offsets touch. */
function wordsAt(
  { text, words }: Document,
  { start, end }: NonNullable<Analysis['explainAt']>,
  unit: Analysis['offsets'],
): WordRange {
  const offsetOf = offsetConverter(text, unit);
  const touched = words.map(
    (at) => offsetOf(words.start(at)) < end && start < offsetOf(words.end(at)),
  );
  if (touched.includes(true))
    return { from: touched.indexOf(true), to: touched.lastIndexOf(true) + 1 };
  throw new InputError(
    'bad_field',
    `The field "explainAt" is wrong: there is no word from ${start} to ${end}. Give the offsets of words in the text.`,
  );
}
