import type { LearnRequest } from '../../learn/request.js';
import type { Suggestion } from '../../learn/results.js';
import { isInsideWord } from '../../pipeline/expected/occurrences.js';
import type { Span } from '../../prolog/solve/output.js';
import { type Findings, judge } from './cases.js';
import { editBetween, followEdit } from './marked-text.js';
import type { Range } from './matches.js';
import { readMetadata } from './metadata.js';
import { readingOf } from './requests.js';
import { withOlder } from './verdicts.js';
import type { RunOptions, WorkDocument, Workspace } from './workspace.js';

// What the learner is given, and what becomes of its answer.

/** A selection as the value of an argument: whole words, without the spaces around them. */
export function spanAt(text: string, { from, to }: Range): Span | undefined {
  const selected = text.slice(from, to);
  if (selected.trim() === '') return undefined;
  let start = to - selected.trimStart().length;
  let end = from + selected.trimEnd().length;
  while (isInsideWord(text, start)) start--;
  while (isInsideWord(text, end)) end++;
  return { type: 'span', text: text.slice(start, end), start, end };
}

/** "buyer, the target" gives Buyer and TheTarget. */
export function argumentNamesIn(written: string): string[] {
  const names = written.split(',').flatMap((part) => {
    const words = part.match(/[\p{L}\p{N}]+/gu) ?? [];
    return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('') || [];
  });
  return [...new Set(names)];
}

/** The case that a document's marks make, also for a rule that is not written yet. */
export function caseOf(
  document: WorkDocument,
  rule: string,
  { defined, output }: Pick<Findings, 'defined'> & Partial<Findings>,
  options: RunOptions,
): LearnRequest['cases'][number] | undefined {
  const found = new Map(Object.entries(output?.rules ?? {})).get(rule);
  const rules = { [rule]: found ?? { status: 'ok' as const, matches: [] } };
  const findings = {
    text: document.text,
    defined,
    output: { matched: [], printed: '', diagnostics: [], rules },
  };
  const { text, encoding, filename } = readingOf(document, options);
  const metadata = readMetadata(options.metadata);
  return judge(document.verdicts, findings).map(({ expected }) => ({
    ...{ name: document.name, text: text as string, encoding, filename, metadata },
    expect: { [rule]: expected === 'any' || expected.map((match) => Object.fromEntries(match)) },
  }))[0];
}

/** The documents that were sent as cases, in the order by which the learner numbers them. */
export interface Lesson {
  rule: string;
  cases: WorkDocument[];
}

/**
 * A clause goes at the end of the rules, and a guarded one in the place of the old. The wrong
 * matches that it gains are marked, or they would count as right from now on.
 */
export function withSuggestion(
  workspace: Workspace,
  { text, replaces, gains }: Pick<Suggestion, 'text' | 'replaces' | 'gains'>,
  { rule, cases }: Lesson,
): Workspace {
  const old = workspace.rules;
  const rules = replaces
    ? old.slice(0, replaces.start) + text.trim() + old.slice(replaces.end)
    : `${old.trimEnd()}\n\n${text.trim()}\n`.trimStart();
  const documents = workspace.documents.map((document) => {
    const number = cases.findIndex(({ id }) => id === document.id);
    const wrong = gains
      .filter((gain) => gain.case === number && !gain.isRight)
      .map(({ match }) => ({ rule, match, right: false }));
    if (wrong.length === 0) return document;
    const moved = followEdit(wrong, editBetween(cases[number]!.text, document.text));
    return { ...document, verdicts: withOlder(document.verdicts, moved) };
  });
  return { ...workspace, rules, documents, isUntouched: false };
}
