import { type Edit, followEdit } from './marked-text.js';
import { rangeOf } from './matches.js';
import type { Part } from './split.js';
import { isAdrift, type Verdict, withOlder } from './verdicts.js';
import {
  isBlank,
  type NamedRules,
  newDocument,
  ruleOptionsOf,
  unusedName,
  type WorkDocument,
  type Workspace,
  withPlainLineEnds,
} from './workspace.js';

// What a user can do to the workspace. Each is a pure function, which `undo.ts` can reverse.

export interface Example extends NamedRules {
  samples: WorkDocument[];
  /** The user wrote these rules. */
  isOwn?: boolean;
}

export function withChanged(
  workspace: Workspace,
  id: string,
  change: Partial<WorkDocument>,
): Workspace {
  const documents = workspace.documents.map((document) =>
    document.id === id ? { ...document, ...change, isSample: undefined } : document,
  );
  return { ...workspace, documents };
}

export function withEdit(workspace: Workspace, id: string, edit: Edit): Workspace {
  const verdicts = workspace.documents.find((document) => document.id === id)?.verdicts ?? [];
  return withChanged(workspace, id, { text: edit.after, verdicts: followEdit(verdicts, edit) });
}

/** Shows the first new document. Blank ones make way. */
export function withDocuments(workspace: Workspace, added: WorkDocument[]): Workspace {
  if (!added[0]) return workspace;
  const kept = workspace.documents.filter((document) => !isBlank(document));
  return { ...workspace, documents: [...kept, ...added], activeId: added[0].id };
}

export function withoutDocument(workspace: Workspace, id: string): Workspace {
  const index = workspace.documents.findIndex((document) => document.id === id);
  const documents = workspace.documents.filter((document) => document.id !== id);
  if (documents.length === 0) documents.push(newDocument(unusedName([])));
  const activeId = documents[Math.min(index, documents.length - 1)]!.id;
  return { ...workspace, documents, activeId };
}

/** Puts a document for each part in the place of the whole, which stays if a mark fits no part, or if it has a format that the parts lack. */
export function withParts(workspace: Workspace, whole: WorkDocument, parts: Part[]): Workspace {
  const placed = whole.verdicts.filter(
    (verdict) =>
      !isAdrift(verdict) &&
      Object.values(verdict.match ?? {})
        .flat()
        .some(rangeOf),
  );
  const made = parts.map(({ text, changes }, index) => {
    const followed = followEdit(placed, { before: whole.text, after: text, changes });
    const verdicts = followed.filter((verdict) => !isAdrift(verdict));
    return { ...newDocument(`${whole.name} (${index + 1})`, text), verdicts };
  });
  const staysWhole =
    whole.file || made.flatMap(({ verdicts }) => verdicts).length < whole.verdicts.length;
  const documents = workspace.documents.flatMap((document) =>
    document.id === whole.id ? [...(staysWhole ? [document] : []), ...made] : document,
  );
  return { ...workspace, documents, activeId: made[0]!.id };
}

/** Gives one rule's marks, in every document, to another. */
export function withMarksMoved(workspace: Workspace, from: string, to: string): Workspace {
  const move = (verdicts: Verdict[]): Verdict[] =>
    withOlder(
      verdicts.filter(({ rule }) => rule !== from),
      verdicts.filter(({ rule }) => rule === from).map((verdict) => ({ ...verdict, rule: to })),
    );
  const documents = workspace.documents.map((document) =>
    document.verdicts.some(({ rule }) => rule === from)
      ? { ...document, verdicts: move(document.verdicts) }
      : document,
  );
  return { ...workspace, documents };
}

/** The list of earlier rules, with those in the editor on top if they are the user's own. */
export function shelved(workspace: Workspace): NamedRules[] {
  const { name, rules, storedVersion, isUntouched, earlier } = workspace;
  const options = ruleOptionsOf(workspace);
  if (isUntouched || `${rules}${options.extractors}${options.ruleSets}`.trim() === '')
    return earlier;
  const entry = { name, rules, options, storedVersion };
  return [entry, ...earlier.filter((old) => keyOfRules(old) !== keyOfRules(entry))];
}

export function keyOfRules({ name, rules, options = {} }: NamedRules): string {
  const { extractors, ruleSets, dictionaries, classifiers } = options;
  const lists = [extractors, ruleSets, dictionaries, classifiers].map((list) => list ?? '');
  return JSON.stringify([name, rules, ...lists]);
}

export function withoutEarlier(workspace: Workspace, old: NamedRules): Workspace {
  const earlier = workspace.earlier.filter((other) => keyOfRules(other) !== keyOfRules(old));
  return { ...workspace, earlier };
}

/** Replaces the rules and the samples of the last example. The user's own documents stay. */
export function withExample(workspace: Workspace, example: Example): Workspace {
  const { name, samples, isOwn, storedVersion } = example;
  const rules = withPlainLineEnds(example.rules);
  const options = { ...workspace.options, extractors: '', ruleSets: '', ...example.options };
  const documents = workspace.documents.filter(({ isSample }) => !isSample || samples.length === 0);
  const opened = { ...workspace, name, rules, options, storedVersion, documents };
  const next = { ...opened, isUntouched: !isOwn, earlier: shelved(workspace) };
  return withDocuments(
    isOwn ? withoutEarlier(next, example) : next,
    samples.map((sample) => ({ ...sample, isSample: true })),
  );
}
