// Runs in a worker, so that the server's own thread never builds or parses a large response.
import type { InputError } from '../../document/input-error.js';
import type { Document, Layer } from '../../document/types.js';
import { examine, type Findings } from '../../pipeline/analyze.js';
import type { Task } from '../../pipeline/pool/messages.js';
import type { Extracted } from '../../pipeline/response.js';
import { secondsSince } from '../../pipeline/seconds.js';
import { formatDiagnostic } from '../../prolog/diagnostics.js';
import type { AnnotationType } from '../../prolog/facts/annotations.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import { asciiJson } from './ascii-json.js';
import { customAnnotations, type Link } from './custom-annotations.js';
import { filterEntities } from './entity-filter.js';
import type { EntityFilter, TextRazorAnalysis } from './request.js';

/** The Java client follows links only if it has the words. Coarse topics' ids follow the topics'. */
const LINKED_LAYERS: Record<AnnotationType, Layer[]> = {
  word: ['syntax'],
  sentence: ['syntax'],
  entity: ['syntax', 'entities'],
  topic: ['syntax', 'topics'],
  coarseTopic: ['syntax', 'topics', 'coarseTopics'],
  relation: ['syntax', 'relations'],
  property: ['syntax', 'properties'],
  nounPhrase: ['syntax', 'nounPhrases'],
  entailment: ['syntax', 'entailments'],
};

/** The Python client takes a word without a parent for the root, unless it has one of these tags. */
const PUNCTUATION = new Set(['$', '``', "''", '(', ')', ',', '--', '.', ':']);
const TAGS = new Map(Object.entries({ '-LRB-': '(', '-RRB-': ')', HYPH: ':', NFP: ':' }));

/** TextRazor names languages by ISO 639-2/B. Each pair is our code, then theirs. */
const LANGUAGES = new Map(
  Object.entries({
    ...{ fra: 'fre', deu: 'ger', nld: 'dut', ell: 'gre', ces: 'cze', slk: 'slo', ron: 'rum' },
    ...{ zho: 'chi', cmn: 'chi', fas: 'per', pes: 'per', arb: 'ara', isl: 'ice', cym: 'wel' },
  }),
);

export const run: Task<TextRazorAnalysis> = async (request, settings) => {
  const started = performance.now();
  const { shape, extractors, rules, classifiers } = request;
  const onlyDetects = !extractors?.length && !rules && classifiers.length === 0;
  const unknownNames: string[] = [];
  const findings = await examine(request, settings, (fault: InputError) => {
    if (fault.code === 'unknown_extractor') unknownNames.push(fault.message);
    else if (!onlyDetects) throw fault;
  });
  const { language, languageIsReliable, document, output } = findings;
  const { annotations = [], links = [] } = output ? customAnnotations(output, document.words) : {};
  const lists = {
    ...(await listsOf(findings, links, shape.entities)),
    customAnnotations: annotations,
  };
  const response = {
    language: LANGUAGES.get(language) ?? language,
    languageIsReliable,
    rawText: shape.raw ? request.text : undefined,
    cleanedText: shape.cleaned ? document.text : undefined,
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list?.length)),
    customAnnotationOutput: (output && report(output, unknownNames)) || undefined,
  };
  const message = [...shape.warnings, ...unknownNames].join(' ') || undefined;
  return {
    ok: true,
    json: asciiJson({ response, time: secondsSince(started), ok: true, message }),
  };
};

/** The lists that were asked for, and those that links point into. Renumbers links to entities. */
async function listsOf(
  findings: Findings,
  links: Link[],
  filter: EntityFilter,
): Promise<Extracted> {
  const linkedTypes = new Set(links.map(({ annotationName }) => annotationName));
  const layers = [...findings.shown, ...[...linkedTypes].flatMap((type) => LINKED_LAYERS[type])];
  const lists = await findings.render(new Set(layers));
  retag(lists, findings.shown.has('parents') ? findings.document : undefined);

  const toEntities = links.filter(({ annotationName }) => annotationName === 'entity');
  const linked = new Set(toEntities.map(({ linkedId }) => linkedId));
  const entities = filterEntities(lists.entities ?? [], filter, linked);
  const indexes = new Map(entities.map(({ id }, index) => [id, index]));
  for (const link of toEntities) link.linkedId = indexes.get(link.linkedId)!;
  // The Python client files both kinds of topic under one set of ids.
  const afterTopics = lists.topics?.length ?? 0;
  return {
    ...lists,
    entities: entities.map((entity, id) => ({ ...entity, id })),
    coarseTopics: lists.coarseTopics?.map((topic) => ({ ...topic, id: afterTopics + topic.id })),
  };
}

function retag({ sentences = [] }: Extracted, parsed: Document | undefined): void {
  for (const word of sentences.flatMap(({ words }) => words)) {
    word.partOfSpeech = TAGS.get(word.partOfSpeech) ?? word.partOfSpeech;
    const isLoose =
      parsed?.syntax?.[word.position]?.dep === 'punct' && word.parentPosition === undefined;
    if (isLoose && !PUNCTUATION.has(word.partOfSpeech)) word.partOfSpeech = ':';
  }
}

/** Errors, warnings and printed output, as one text. */
function report({ diagnostics, rules, printed }: RuleOutput, unknownNames: string[]): string {
  const unfinished = Object.entries(rules)
    .filter(([, { status }]) => status !== 'ok')
    .map(([name, { status }]) => `error: The rule ${name} did not finish (${status}).`);
  const warnings = unknownNames.map((message) => `warning: ${message}`);
  const lines = [...diagnostics.map(formatDiagnostic), ...unfinished, ...warnings];
  return lines.map((line) => `${line}\n`).join('') + printed;
}
