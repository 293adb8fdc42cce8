import { type Diagnostic, type Source, SourceMap } from '../../diagnostics.js';
import { parse, type SyntaxTree } from '../tree.js';
import { Layout } from './layout.js';
import { isGroup, piecesOf } from './pieces.js';
import { space, wouldMerge } from './spacing.js';
import { Writer } from './writer.js';

export interface Formatted {
  /** The text as it was given, if there are errors. */
  text: string;
  errors: Diagnostic[];
}

/**
 * Lays rules out in the one style. Only white space changes, and a comma that nothing follows goes.
 * Lines end as the first one did.
 */
export function formatRules(source: Source): Formatted {
  const sources = new SourceMap([source]);
  const tree = parse(sources.sources[0]!.text);
  const errors = tree.clauses.flatMap(({ fault }) =>
    fault ? sources.diagnose(fault.finding) : [],
  );
  if (errors.length > 0) return { text: source.text, errors };

  const writer = new Writer(firstLineEnd(tree));
  const layout = new Layout(writer);
  const { clauses, last } = piecesOf(tree);
  for (const { pieces, close } of clauses) {
    space(pieces);
    writer.breakTo(0, true);
    layout.clause(pieces);
    const end = pieces.at(-1)!;
    writer.write({ ...close, spaced: wouldMerge(isGroup(end) ? end.close : end, close) }, 0);
  }
  writer.writeComments(last, 0, true);
  const mark = source.text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: mark + writer.finish(), errors };
}

/** Those inside comments and quotes stay as they are, so they do not count. */
function firstLineEnd({ text, tokens }: SyntaxTree): string {
  const gaps = tokens.map(({ end }, index) => text.slice(end, tokens[index + 1]?.at));
  return /\r\n|\r|\n/.exec(gaps.join(' '))?.[0] ?? '\n';
}
