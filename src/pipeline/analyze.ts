import { annotate, startDocument } from '../annotate/layers.js';
import type { Layer } from '../document/types.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { refuseLargePlan } from './answer-size.js';
import { compileRequest } from './compile.js';
import { annotateOptions, languageOf, requestFaults, shownLayers } from './plan.js';
import { metadataOf, read } from './read.js';
import type { Renderer } from './render/renderer.js';
import { timed } from './report.js';
import type { Analysis } from './request.js';
import type { Settings } from './settings.js';
import { RuleRun } from './solve.js';

/** The steps that a stored document has been through already. */
const FROM_THE_START = { read, languageOf, startDocument, annotate };
export type Steps = typeof FROM_THE_START;

/** The one way through: read, compile, annotate, solve, render. */
export async function analyze<Request extends Analysis, Answer>(
  request: Request,
  settings: Settings,
  renderer: Renderer<Request, Answer>,
  { read, languageOf, startDocument, annotate }: Steps = FROM_THE_START,
): Promise<Answer> {
  const started = performance.now();

  const reading = await timed('input', () => read(request, settings));
  const language = await timed('language', () => languageOf(reading.text, request));

  const compiled =
    request.rules && (await timed('compile', () => compileRequest(request, settings)));
  const faults = requestFaults(request, language, compiled);
  for (const fault of faults) if (!renderer.tolerates(fault, request)) throw fault;

  const run =
    compiled &&
    new RuleRun(compiled, { ...request, metadata: metadataOf(reading, request) }, settings);
  const options = annotateOptions(request, settings, reading);
  const shown = shownLayers(request);
  refuseLargePlan(reading.text, shown, settings);
  let document = await timed('words', () => startDocument(reading));
  let output: RuleOutput | undefined;
  // One round, unless a goal built at run time, or a link in the answer, asks for a further layer.
  for (let isDone = false; !isDone; ) {
    const layers: Layer[] = [...shown, ...(run?.layers ?? [])];
    if (request.redact) layers.push('entities');
    document = await annotate(document, layers, options);
    output ??= await run?.solve(document);
    for (const layer of output ? renderer.layersFor(output) : []) shown.add(layer);
    isDone = (!run || output !== undefined) && [...shown].every((layer) => document[layer]);
  }

  const findings = { started, reading, language, faults, compiled, document, shown, output };
  return timed('render', () => renderer.render(findings, request, settings));
}
