// Completion, hover and signature help, in the protocol's shapes.
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Hover,
  InsertTextFormat,
  type MarkupContent,
  type SignatureHelp,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { vocabularyOf } from '../../pipeline/vocabulary.js';
import type { ClosedKind } from '../../prolog/check/literals.js';
import { readProgram } from '../../prolog/compile/read-program.js';
import { argumentNamed } from '../../prolog/predicates/arguments.js';
import { caretAt } from '../caret.js';
import { complete } from '../completion.js';
import { type Entry, ownEntries } from '../entries.js';
import { helpAt, signaturesAt } from '../help.js';
import { nameOf, type Project, rangeIn, scan } from './project.js';

/** Those that the glossary does not list. */
const FROM_VOCABULARY: ClosedKind[] = ['universal', 'entityType', 'topic', 'coarseTopic'];

const KINDS = {
  value: CompletionItemKind.EnumMember,
  variable: CompletionItemKind.Variable,
  call: CompletionItemKind.Function,
};

async function ownRules({ uri }: TextDocument, project: Project): Promise<Entry[]> {
  return ownEntries(readProgram(await project.sourcesOf(nameOf(uri))));
}

function markdown(value: string): MarkupContent {
  return { kind: 'markdown', value };
}

function described({ signature, summary, parameters, predicate }: Entry): string {
  const shortForm = predicate?.shortForm ? ' The first argument can be left out.' : '';
  const list = parameters.flatMap(({ name, description }) =>
    description ? `- \`${name}\`: ${description}` : [],
  );
  const { goal, text, gives } = predicate?.example ?? {};
  const example = gives && `\`${goal}\` on ${JSON.stringify(text)} finds ${gives.join(', ')}`;
  return [`\`\`\`prolog\n${signature}\n\`\`\``, summary + shortForm, list.join('\n'), example]
    .filter(Boolean)
    .join('\n\n');
}

export async function completionAt(
  document: TextDocument,
  offset: number,
  project: Project,
  takesSnippets: boolean,
): Promise<CompletionList> {
  const scanned = scan(document);
  const { library, owner, settings } = project.context;
  const ruleSets =
    caretAt(scanned, offset).calls.at(-1)?.name === 'use_rule_set' ? await library.list(owner) : [];
  const valuesFor = (argument: string): [string, string?][] => {
    if (argument === 'RuleSet') return ruleSets.map(({ name, origin }) => [name, origin]);
    const kind = FROM_VOCABULARY.find((each) => each === argumentNamed(argument)!.literal);
    return kind
      ? vocabularyOf(settings.data)
          .valuesOf(kind)
          .map((value) => [value])
      : [];
  };
  const found = complete(scanned, offset, { own: await ownRules(document, project), valuesFor });
  if (!found) return { isIncomplete: false, items: [] };
  const range = rangeIn(document, found);
  const quote = /^['"]/.exec(scanned.text.slice(found.at, offset))?.[0] ?? '';
  const items = found.options.map(
    ({ kind, label, text, fields, detail, entry }, index): CompletionItem => {
      const stops = takesSnippets && fields?.map((field, at) => `\${${at + 1}:${field}}`);
      return {
        label,
        kind: KINDS[kind],
        detail: entry?.signature ?? detail,
        documentation: entry && markdown(entry.summary),
        filterText: quote + label,
        sortText: String(index).padStart(5, '0'),
        insertTextFormat: stops ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
        textEdit: {
          range,
          newText: stops ? `${text.replace(/[$}\\]/g, '\\$&')}(${stops.join(', ')})` : text,
        },
      };
    },
  );
  return { isIncomplete: false, items };
}

export async function hoverAt(
  document: TextDocument,
  offset: number,
  project: Project,
): Promise<Hover | null> {
  const help = helpAt(scan(document), offset, await ownRules(document, project));
  if (!help) return null;
  return {
    range: rangeIn(document, help),
    contents: markdown(help.meaning ?? help.entries.map(described).join('\n\n---\n\n')),
  };
}

export async function signatureHelpAt(
  document: TextDocument,
  offset: number,
  project: Project,
): Promise<SignatureHelp | null> {
  const found = signaturesAt(caretAt(scan(document), offset), await ownRules(document, project));
  const signatures = found.map(({ entry: { signature, summary, parameters }, parameter }) => ({
    label: signature,
    documentation: markdown(summary),
    parameters: parameters.map(({ name, description }) => ({
      label: name,
      documentation: description && markdown(description),
    })),
    activeParameter: parameter,
  }));
  return found[0] ? { signatures, activeSignature: 0, activeParameter: found[0].parameter } : null;
}
