import type { Document, Layer } from '../../document/types.js';
import type { InputError } from '../../errors/input-error.js';
import type { Compiled } from '../../prolog/compile/compile.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import type { Language } from '../plan.js';
import type { Reading } from '../read.js';
import type { Settings } from '../settings.js';

/** What was found in a document, before it is given an answer's shape. */
export interface Findings {
  /** As `performance.now()` gave it. */
  started: number;
  reading: Reading;
  language: Language;
  /** Those that the renderer tolerated. */
  faults: InputError[];
  compiled: Compiled | undefined;
  document: Document;
  /** The layers to list. The document may have more. */
  shown: ReadonlySet<Layer>;
  /** Its offsets are still UTF-16 units. */
  output: RuleOutput | undefined;
}

/** One shape of answer. */
export interface Renderer<Request, Answer> {
  /** Whether the work goes on after an unknown extractor or another language. */
  tolerates(fault: InputError, request: Request): boolean;
  /** The layers that must be listed for these matches to be read. */
  layersFor(output: RuleOutput): Layer[];
  render(findings: Findings, request: Request, settings: Settings): Answer;
}
