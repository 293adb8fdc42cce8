// Rules that run once, over the matches of a whole corpus.
import { annotate, startDocument } from '../annotate/layers.js';
import { annotateOptions } from '../pipeline/plan.js';
import type { Analysis } from '../pipeline/request.js';
import type { Settings } from '../pipeline/settings.js';
import { RuleRun } from '../pipeline/solve.js';
import { vocabularyOf } from '../pipeline/vocabulary.js';
import { type Compiled, compile } from '../prolog/compile/compile.js';
import type { Source } from '../prolog/diagnostics.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import { writeTerm } from '../prolog/syntax/write-term.js';
import { callable, compound, type Term } from '../prolog/terms.js';
import { type Found, type FoundValue, fullestNames, namesIn } from './found.js';

export type FoundFact = [document: string, found: Found];

/** An argument with one value is that value, and any other a list. */
function factsText(facts: FoundFact[]): string {
  const fullest = fullestNames(
    facts.flatMap(([, { values }]) => namesIn(Object.values(values).flat())),
  );
  const termOf = (value: FoundValue): Term =>
    typeof value === 'object' && 'name' in value ? fullest(value.name) : value;
  const lines = facts.map(([document, { rule, values }]) => {
    const args = Object.values(values).map((all) =>
      all.length === 1 ? termOf(all[0]!) : all.map(termOf),
    );
    return `${writeTerm(compound('found', document, callable(rule, args)), { quoted: true, ignoreOperators: true })}.\n`;
  });
  return `:- dynamic found/2.\n${lines.join('')}`;
}

export function compileAcross(
  rules: Source[],
  facts: FoundFact[],
  engine: Analysis['engine'],
  settings: Settings,
): Compiled {
  // The facts come first, so that no operator or flag of the author's changes how they are read.
  const sources = [{ name: 'found', text: factsText(facts) }, ...rules];
  return compile(sources, { engine, vocabulary: vocabularyOf(settings.data) });
}

export async function solveAcross(
  rules: Source[],
  facts: FoundFact[],
  request: Analysis,
  settings: Settings,
): Promise<RuleOutput> {
  const run = new RuleRun(compileAcross(rules, facts, request.engine, settings), request, settings);
  for (let document = startDocument({ text: '' }); ; ) {
    document = await annotate(document, run.layers, annotateOptions(request, settings));
    const output = await run.solve(document);
    if (output) return output;
  }
}
