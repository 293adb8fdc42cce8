import type { CodeLens } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { runSuite, type Suite } from '../../cases/run-suite.js';
import { caseFilesBeside } from '../../cases/suites.js';
import type { Analyzer, createAnalyzer } from '../../pool/analyzer.js';
import { readProgram } from '../../prolog/compile/read-program.js';
import { shorten } from '../../prolog/diagnostics.js';
import { nameOf, type Project, rangeIn, scan } from './project.js';

/** Shows above each rule how its cases went. The worker starts with the first file that has any. */
export class CaseLenses {
  #analyzer: Promise<Analyzer> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly project: Project,
    private readonly start: typeof createAnalyzer,
  ) {}

  /** One run at a time. One that typing has outdated before its turn is left out. */
  async of(document: TextDocument, isOutdated: () => boolean): Promise<CodeLens[]> {
    const [file] = caseFilesBeside(nameOf(document.uri));
    if (!file) return [];
    const running = this.#queue.then(() => (isOutdated() ? undefined : this.#run(file)));
    this.#queue = running.catch(() => {});
    const suite = await running;
    return suite ? lensesOf(suite, document) : [];
  }

  async close(): Promise<void> {
    await (await this.#analyzer)?.close();
  }

  async #run(file: string): Promise<Suite> {
    const { settings, read } = this.project;
    this.#analyzer ??= this.start({ ...settings, workers: 1 });
    return runSuite(file, await this.#analyzer, 'swi', settings, read);
  }
}

function lensesOf({ cases, diagnostics }: Suite, document: TextDocument): CodeLens[] {
  const lens = (at: number, title: string): CodeLens => ({
    range: rangeIn(document, { at, end: at }),
    command: { title, command: '' },
  });
  const { definitions } = readProgram([{ name: '', text: scan(document).text }]);
  const heads = [...definitions.values()].flatMap(({ name, clauses: [first] }) =>
    first ? { name, at: first.head.at } : [],
  );
  const fault = diagnostics.find(({ severity }) => severity === 'error');
  if (fault) return [lens(heads[0]?.at ?? 0, `No case ran: ${fault.message}`)];
  return heads.flatMap(({ name, at }) => {
    const own = cases.flatMap((each) =>
      each.verdicts
        .filter(({ rule }) => rule === name)
        .map((verdict) => ({ ...verdict, name: each.name })),
    );
    const failed = own.filter(
      ({ status, missing, unexpected }) =>
        status !== 'ok' || missing.length + unexpected.length > 0,
    );
    const score = `${own.length - failed.length} of ${own.length} ${own.length === 1 ? 'case passes' : 'cases pass'}`;
    const failing = shorten(failed.map((each) => each.name).join('; '), 120);
    return own.length > 0 ? lens(at, failing ? `${score}. Failing: ${failing}` : score) : [];
  });
}
