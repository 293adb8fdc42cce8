import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { filesIn, readTextFile } from '../../batch/files.js';
import { type Context, programOf } from '../../pipeline/prepare.js';
import { withImportedFiles } from '../../pipeline/rule-sets/files.js';
import { ruleSetLibrary } from '../../pipeline/rule-sets/library.js';
import type { Settings } from '../../pipeline/settings.js';
import { BUNDLED_PREFIX, plainPath } from '../../prolog/compile/imports.js';
import type { Source } from '../../prolog/diagnostics.js';
import { tokenise } from '../../prolog/syntax/lexer.js';
import type { Extent } from '../../prolog/syntax/nodes.js';
import { DEFAULT_OWNER } from '../../store/store.js';
import type { Scanned } from '../caret.js';

/** A file's path with `/` between its parts, or the address of a document that is no file. */
export function nameOf(uri: string): string {
  return uri.startsWith('file:') ? plainPath(fileURLToPath(uri)) : uri;
}

export function rangeIn(document: TextDocument, { at, end }: Extent): Range {
  return { start: document.positionAt(at), end: document.positionAt(end) };
}

/** A space takes the place of a byte order mark, so that offsets stay those of the editor. */
function unmarked(text: string): string {
  return text.replace(/^\uFEFF/, ' ');
}

export function scan(document: TextDocument): Scanned {
  const text = unmarked(document.getText());
  return { text, tokens: tokenise(text) };
}

/** The author's files, as the editor has them if they are open, and as they are on disk if not. */
export class Project {
  /** The folders that the editor has open. */
  folders: string[] = [];
  readonly context: Context;

  constructor(
    readonly settings: Settings,
    private readonly openDocuments: () => TextDocument[],
  ) {
    this.context = { settings, library: ruleSetLibrary(settings.data), owner: DEFAULT_OWNER };
  }

  readonly read = (path: string): string =>
    unmarked(this.#open(path)?.getText() ?? readTextFile(path));

  /** A file, and then all that it imports. */
  async sourcesOf(name: string): Promise<Source[]> {
    const rules = withImportedFiles([{ name, text: this.read(name) }], this.read);
    return (await programOf({ rules, ruleSets: [] }, this.context))!;
  }

  /** The open documents, and the rule files in the open folders. */
  ruleFiles(): string[] {
    const onDisk = this.folders.flatMap((folder) =>
      [...filesIn(folder)].filter((file) => /\.pl$/i.test(file)),
    );
    return [
      ...new Set([...this.openDocuments().map(({ uri }) => nameOf(uri)), ...onDisk.map(plainPath)]),
    ];
  }

  documentOf({ name, text }: Source): TextDocument {
    return this.#open(name) ?? TextDocument.create(pathToFileURL(name).href, '', 0, text);
  }

  /** A stored rule set is in no file, and so has no locations. */
  async locate(source: Source, extents: Extent[]): Promise<Location[]> {
    const { library, owner } = this.context;
    const reference = source.ruleSet?.replace(BUNDLED_PREFIX, '');
    const name = reference ? (await library.get(owner, reference)).file : source.name;
    const document = name && this.documentOf({ ...source, name });
    return document
      ? extents.map((extent) => ({ uri: document.uri, range: rangeIn(document, extent) }))
      : [];
  }

  #open(name: string): TextDocument | undefined {
    return this.openDocuments().find(({ uri }) => plainPath(nameOf(uri)) === plainPath(name));
  }
}
