import {
  type ClientCapabilities,
  CodeActionKind,
  CodeLensRefreshRequest,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Settings } from '../../pipeline/settings.js';
import { VERSION } from '../../pipeline/version.js';
import type { createAnalyzer } from '../../pool/analyzer.js';
import { formatRules } from '../../prolog/syntax/format/format-rules.js';
import { completionAt, hoverAt, signatureHelpAt } from './assist.js';
import { diagnose, problemOf, quickFixes } from './diagnose.js';
import { CaseLenses } from './lenses.js';
import { definitionAt, referencesAt, renameAt, symbolsOf } from './navigate.js';
import { nameOf, Project, rangeIn } from './project.js';

const TYPING_PAUSE_MS = 80;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["'"] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  codeLensProvider: {},
};

/** Answers an editor by the Language Server Protocol, until it says to exit. */
export function serveEditor(
  connection: Connection,
  settings: Settings,
  start: typeof createAnalyzer,
): void {
  const documents = new TextDocuments(TextDocument);
  const project = new Project(settings, () => documents.all());
  const lenses = new CaseLenses(project, start);
  let client: ClientCapabilities = {};
  let pause: NodeJS.Timeout | undefined;
  const changed = new Set<string>();

  async function publish(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const diagnostics = await diagnose(document, project).then(
      (marks) => marks.map((mark) => problemOf(mark, document)),
      ({ message }: Error) => [
        { range: rangeIn(document, { at: 0, end: 0 }), source: 'hornbook', message },
      ],
    );
    if (documents.get(uri)?.version === version)
      await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Also for each document that imports, since what it imports may be what changed. */
  function publishSoon(): void {
    clearTimeout(pause);
    pause = setTimeout(async () => {
      const due = documents
        .all()
        .filter((each) => changed.delete(each.uri) || each.getText().includes('use_rule'));
      for (const document of due) await publish(document);
    }, TYPING_PAUSE_MS);
  }

  function afterChangeOnDisk(): void {
    publishSoon();
    if (client.workspace?.codeLens?.refreshSupport)
      connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
  }

  /** A handler for a request about an open document. */
  function about<
    Params extends { textDocument: TextDocumentIdentifier },
    Rest extends unknown[],
    Result,
  >(
    answer: (document: TextDocument, params: Params, ...rest: Rest) => Result | Promise<Result>,
  ): (params: Params, ...rest: Rest) => Promise<Result | null> {
    return async (params, ...rest) => {
      const document = documents.get(params.textDocument.uri);
      return document ? answer(document, params, ...rest) : null;
    };
  }

  function atCaret<Params extends TextDocumentPositionParams, Result>(
    answer: (document: TextDocument, offset: number, params: Params) => Promise<Result>,
  ): (params: Params) => Promise<Result | null> {
    return about((document, params: Params) =>
      answer(document, document.offsetAt(params.position), params),
    );
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    const roots = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    project.folders = roots.filter((uri) => uri.startsWith('file:')).map(nameOf);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'hornbook', version: VERSION } };
  });
  connection.onShutdown(() => lenses.close());
  documents.onDidChangeContent(({ document }) => {
    changed.add(document.uri);
    publishSoon();
  });
  documents.onDidClose(({ document: { uri } }) => {
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    publishSoon();
  });
  documents.onDidSave(afterChangeOnDisk);
  connection.onDidChangeWatchedFiles(afterChangeOnDisk);

  connection.onCodeAction(
    about(async (document, { range }) =>
      quickFixes(await diagnose(document, project), document, range),
    ),
  );
  connection.onCompletion(
    atCaret((document, offset) => {
      const takesSnippets =
        client.textDocument?.completion?.completionItem?.snippetSupport ?? false;
      return completionAt(document, offset, project, takesSnippets);
    }),
  );
  connection.onHover(atCaret((document, offset) => hoverAt(document, offset, project)));
  connection.onSignatureHelp(
    atCaret((document, offset) => signatureHelpAt(document, offset, project)),
  );
  connection.onDefinition(atCaret((document, offset) => definitionAt(document, offset, project)));
  connection.onReferences(
    atCaret((document, offset, { context }) =>
      referencesAt(document, offset, project, context?.includeDeclaration ?? true),
    ),
  );
  connection.onRenameRequest(
    atCaret((document, offset, { newName }) => renameAt(document, offset, project, newName)),
  );
  connection.onDocumentSymbol(about((document) => symbolsOf(document)));
  connection.onDocumentFormatting(about((document) => formatted(document)));
  connection.onCodeLens(
    about((document, _, token) => lenses.of(document, () => token.isCancellationRequested)),
  );
  documents.listen(connection);
  connection.listen();
}

function formatted(document: TextDocument): TextEdit[] {
  const before = document.getText();
  const { text } = formatRules({ name: document.uri, text: before });
  return text === before
    ? []
    : [{ range: rangeIn(document, { at: 0, end: before.length }), newText: text }];
}
