import { withChanged, withDocuments } from './acts.js';
import { type Verdict, withVerdict } from './verdicts.js';
import { newDocument, type WorkDocument, type Workspace, withPlainLineEnds } from './workspace.js';

// A case needs its text, so a document of a corpus is copied among the user's own to be marked.

export interface Original {
  id: string;
  text: string;
}

/** Ids are often paths, which differ only at their ends. */
export function nameOf({ id }: Original): string {
  return id.replace(/^.*[/\\](?=.)/s, '');
}

/** A copy that the user has edited is one no longer. It may have any name. */
export function copyOf({ documents }: Workspace, original: Original): WorkDocument | undefined {
  const plain = withPlainLineEnds(original.text);
  const copies = documents.filter((document) => document.text === plain);
  return copies.find(({ name }) => name === nameOf(original)) ?? copies[0];
}

/** Shows the copy, which is made if there is none. */
export function withCopy(workspace: Workspace, original: Original): Workspace {
  const copy = copyOf(workspace, original);
  return copy
    ? { ...workspace, activeId: copy.id }
    : withDocuments(workspace, [newDocument(nameOf(original), original.text)]);
}

/** A verdict on the original, with its places in the copy, which has no carriage returns. */
export function inCopy(verdict: Verdict, { text }: Original): Verdict {
  if (!verdict.match || !text.includes('\r')) return verdict;
  const at = (offset: number): number => withPlainLineEnds(text.slice(0, offset)).length;
  const entries = Object.entries(verdict.match).map(([name, values]) => [
    name,
    values.map((value) =>
      'start' in value && value.start !== undefined
        ? {
            ...value,
            text: withPlainLineEnds(value.text),
            start: at(value.start),
            end: at(value.end!),
          }
        : value,
    ),
  ]);
  return { ...verdict, match: Object.fromEntries(entries) };
}

export function withMarkedCopy(
  workspace: Workspace,
  original: Original,
  verdict: Verdict,
): Workspace {
  const next = withCopy(workspace, original);
  const { id, verdicts } = copyOf(next, original)!;
  return withChanged(next, id, { verdicts: withVerdict(verdicts, inCopy(verdict, original)) });
}
