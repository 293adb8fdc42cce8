import type { Body } from '../../batch/analyze-in-order.js';
import type { Tally } from '../../batch/checkpoint.js';
import type { Entry } from '../../batch/documents.js';
import type { Diagnostic } from '../../prolog/diagnostics.js';
import { counted, oneLine, printNotice, showFault } from './terminal.js';

const FIRST_AFTER_MS = 1000;
const ON_A_TERMINAL_EVERY_MS = 200;
const IN_A_LOG_EVERY_MS = 10_000;
const CLEAR_LINE = '\r\x1b[K';

function describe({ documents, matched, failed }: Tally): string {
  const [withMatch, inError] = [matched, failed].map((count) => count.toLocaleString('en'));
  return `${counted(documents, 'document')}, ${withMatch} with a match, ${inError} failed`;
}

/** Everything that a run tells on standard error: faults as they come, how far it is, the total. */
export class Progress {
  readonly #started = performance.now();
  /** Places in the rules that have had their diagnostic. */
  readonly #told = new Set<string>();
  #dueAt: number | undefined;
  #isShowing = false;
  #size: { bytes: number | undefined } | undefined;

  constructor(
    private readonly quiet: boolean,
    /** Called only once the run proves long, since it looks at every file. */
    private readonly measure: () => number | undefined,
  ) {}

  /** Takes the line of progress off the terminal, before anything else is written there. */
  clear(): void {
    if (this.#isShowing) process.stderr.write(CLEAR_LINE);
    this.#isShowing = false;
  }

  say(message: Diagnostic | string): void {
    this.clear();
    printNotice(showFault(message));
  }

  /** A fault in the rules is told once, however many documents meet it. */
  diagnose(diagnostics: Diagnostic[] = []): void {
    for (const diagnostic of diagnostics) {
      const { source, line, column, code } = diagnostic;
      const key = `${source}:${line}:${column}:${code}`;
      if (!this.#told.has(key)) this.say(diagnostic);
      this.#told.add(key);
    }
  }

  documentDone(entry: Entry, body: Body, tally: Tally): void {
    this.tellOf(entry, body);
    this.tick(() => describe(tally), entry.bytesRead);
  }

  /** Tells what went wrong with a document, if anything did. */
  tellOf({ id, place }: Entry, body: Body): void {
    const output = body.response?.customAnnotationOutput;
    this.diagnose(output?.diagnostics);
    if (!body.ok) {
      const unfinished = Object.entries(output?.rules ?? {}).find(
        ([, { status }]) => status !== 'ok' && status !== 'not_run',
      );
      const reason = unfinished
        ? `${unfinished[0]} did not finish (${unfinished[1].status}).`
        : output
          ? 'The rules did not run.'
          : body.error;
      this.say(oneLine(`${place}${id === place ? '' : ` (${id})`} failed: ${reason}`));
    }
  }

  /** Shows how far the work is, when that is due. `done` is in the unit of `measure`. */
  tick(state: () => string, done = 0): void {
    this.#dueAt ??= performance.now() + FIRST_AFTER_MS;
    if (!this.quiet && performance.now() >= this.#dueAt) this.#show(state(), done);
  }

  finish(tally: Tally): void {
    this.total(describe(tally));
  }

  total(state: string): void {
    const seconds = ((performance.now() - this.#started) / 1000).toFixed(1);
    if (!this.quiet) this.say(`${state}, in ${seconds} s.`);
  }

  #show(state: string, done: number): void {
    this.#size ??= { bytes: this.measure() };
    const { bytes } = this.#size;
    const share = bytes ? ` (${Math.min(100, Math.floor((100 * done) / bytes))}% read)` : '';
    const { isTTY, columns } = process.stderr;
    const line = state + share;
    process.stderr.write(isTTY ? CLEAR_LINE + line.slice(0, (columns || 80) - 1) : `${line}\n`);
    this.#isShowing = isTTY;
    this.#dueAt = performance.now() + (isTTY ? ON_A_TERMINAL_EVERY_MS : IN_A_LOG_EVERY_MS);
  }
}
