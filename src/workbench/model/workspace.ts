import type { Verdict } from './verdicts.js';

export const WORKSPACE_VERSION = 2;

export interface WorkDocument {
  id: string;
  name: string;
  text: string;
  verdicts: Verdict[];
  /** Its name tells the format. With `base64`, rules read the file, and `text` is what it gave. */
  file?: { name: string; base64?: string };
  /** It came with an example and is untouched, so the next example may replace it. */
  isSample?: boolean;
}

/** What goes with a set of rules. Each is names joined by commas, as the API takes them. */
export interface RuleOptions {
  extractors: string;
  ruleSets: string;
  dictionaries: string;
  classifiers: string;
}

export interface RunOptions extends RuleOptions {
  /** As `name=value`, also joined by commas. */
  metadata: string;
  alwaysEnglish: boolean;
}

export interface NamedRules {
  name: string;
  rules: string;
  options?: Partial<RuleOptions>;
  /** The version on the server, under this name, that they were opened from or last saved as. */
  storedVersion?: number;
}

/** All that survives a reload. There is always at least one document. */
export interface Workspace extends NamedRules {
  version: typeof WORKSPACE_VERSION;
  /** The rules are an example as it was opened, so replacing them loses nothing. */
  isUntouched: boolean;
  /** The user's rules that others have replaced, the latest first. Only the user deletes one. */
  earlier: NamedRules[];
  documents: WorkDocument[];
  activeId: string;
  options: RunOptions;
  /** The name of the corpus on the server that the rules are tried on. */
  corpus?: string;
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
  const document = newDocument(unusedName([]));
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
      ruleSets: '',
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

/** Nothing of the user's is in it, not even its name. */
export function isBlank({ name, text, verdicts }: WorkDocument): boolean {
  return text === '' && verdicts.length === 0 && /^Document \d+$/.test(name);
}

export function ruleOptionsOf({ options }: Workspace): RuleOptions {
  const { extractors, ruleSets, dictionaries, classifiers } = options;
  return { extractors, ruleSets, dictionaries, classifiers };
}

export function namesIn(list: string): string[] {
  return list.split(',').flatMap((name) => name.trim() || []);
}
