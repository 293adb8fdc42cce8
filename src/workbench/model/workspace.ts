import type { AnalyzeRequest } from '../../pipeline/request.js';
import { readMetadata } from './metadata.js';
import type { Verdict } from './verdicts.js';

export const WORKSPACE_VERSION = 1;

const MAX_EARLIER = 10;

export interface WorkDocument {
  id: string;
  name: string;
  text: string;
  verdicts: Verdict[];
  /** It came with an example and is untouched, so the next example may replace it. */
  isSample?: boolean;
}

/** The lists are names joined by commas, as the API takes them. */
export interface RunOptions {
  extractors: string;
  dictionaries: string;
  classifiers: string;
  /** As `name=value`, also joined by commas. */
  metadata: string;
  alwaysEnglish: boolean;
}

export interface NamedRules {
  name: string;
  rules: string;
}

/** All that survives a reload. There is always at least one document. */
export interface Workspace extends NamedRules {
  version: typeof WORKSPACE_VERSION;
  /** The rules are an example as it was opened, so replacing them loses nothing. */
  isUntouched: boolean;
  /** The user's rules that others have replaced, the latest first. */
  earlier: NamedRules[];
  documents: WorkDocument[];
  activeId: string;
  options: RunOptions;
}

export interface Example extends NamedRules {
  samples: WorkDocument[];
  /** The user wrote these rules. */
  isOwn?: boolean;
}

export function newDocument(name: string, text = ''): WorkDocument {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return { id, name, text: withPlainLineEnds(text), verdicts: [] };
}

/** The editor counts every line end as one character, so the server must be sent the same. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function emptyWorkspace(): Workspace {
  const document = newDocument('Document 1');
  return {
    version: WORKSPACE_VERSION,
    name: 'my-rules',
    rules: '',
    isUntouched: false,
    earlier: [],
    documents: [document],
    activeId: document.id,
    options: {
      extractors: '',
      dictionaries: '',
      classifiers: '',
      metadata: '',
      alwaysEnglish: false,
    },
  };
}

export function unusedName(documents: WorkDocument[]): string {
  const names = new Set(documents.map(({ name }) => name));
  let number = 1;
  while (names.has(`Document ${number}`)) number++;
  return `Document ${number}`;
}

/** Shows the first new document. Empty ones make way. */
export function withDocuments(workspace: Workspace, added: WorkDocument[]): Workspace {
  if (!added[0]) return workspace;
  const kept = workspace.documents.filter(({ text }) => text !== '');
  return { ...workspace, documents: [...kept, ...added], activeId: added[0].id };
}

export function withoutDocument(workspace: Workspace, id: string): Workspace {
  const index = workspace.documents.findIndex((document) => document.id === id);
  const documents = workspace.documents.filter((document) => document.id !== id);
  if (documents.length === 0) documents.push(newDocument(unusedName([])));
  const activeId = documents[Math.min(index, documents.length - 1)]!.id;
  return { ...workspace, documents, activeId };
}

/** Puts a document for each of the texts in the place of one. */
export function withParts(workspace: Workspace, whole: WorkDocument, texts: string[]): Workspace {
  const parts = texts.map((text, index) => newDocument(`${whole.name} (${index + 1})`, text));
  const documents = workspace.documents.flatMap((document) =>
    document === whole ? parts : document,
  );
  return { ...workspace, documents, activeId: parts[0]!.id };
}

/** Replaces the rules and the samples of the last example. The user's own documents stay. */
export function withExample(workspace: Workspace, example: Example): Workspace {
  const { name, samples, isOwn } = example;
  const rules = withPlainLineEnds(example.rules);
  const replaced = workspace.isUntouched ? [] : [{ name: workspace.name, rules: workspace.rules }];
  const earlier = [...replaced, ...workspace.earlier]
    .filter((old) => old.rules.trim() !== '' && old.rules !== rules)
    .slice(0, MAX_EARLIER);
  const own = workspace.documents.filter(({ isSample }) => !isSample || samples.length === 0);
  const options = { ...workspace.options, extractors: '' };
  return withDocuments(
    { ...workspace, name, rules, isUntouched: !isOwn, earlier, documents: own, options },
    samples.map((sample) => ({ ...sample, isSample: true })),
  );
}

/** How a text is to be read, whatever is asked about it. */
export function readingOf(
  text: string,
  { dictionaries, alwaysEnglish }: RunOptions,
): AnalyzeRequest {
  return {
    text,
    ...(dictionaries.trim() && { dictionaries }),
    ...(alwaysEnglish && { language: 'eng' }),
  };
}

export function requestOf(rules: string, text: string, options: RunOptions): AnalyzeRequest {
  const { extractors, classifiers, metadata } = options;
  return {
    rules,
    ...readingOf(text, options),
    ...(extractors.trim() && { extractors }),
    ...(classifiers.trim() && { classifiers }),
    ...(metadata.trim() && { metadata: readMetadata(metadata) }),
  };
}
