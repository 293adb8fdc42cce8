import type { Document, Layer } from '../../document/types.js';
import { formatDiagnostic } from '../../prolog/diagnostics.js';
import type { AnnotationType } from '../../prolog/facts/annotations.js';
import type { RuleOutput } from '../../prolog/solve/output.js';
import type { Analysis } from '../request.js';
import type { Extracted } from '../response.js';
import { secondsSince } from '../seconds.js';
import { asciiJson } from './ascii-json.js';
import { customAnnotations, type Link, linkedTypes } from './custom-annotations.js';
import { type EntityFilter, filterEntities } from './entity-filter.js';
import { renderLayers } from './extractors.js';
import { offsetConverter } from './offsets.js';
import type { Renderer } from './renderer.js';

/** An analysis that is answered as TextRazor would, with what only shapes that answer. */
export interface TextRazorAnalysis extends Analysis {
  renderer: 'textrazor';
  shape: { raw: boolean; cleaned: boolean; entities: EntityFilter; warnings: string[] };
}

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

/** TextRazor's answer, as JSON text. */
export const TEXTRAZOR: Renderer<TextRazorAnalysis, string> = {
  tolerates({ code }, { extractors, rules, classifiers, dictionaries }) {
    const onlyDetects =
      !extractors?.length && !rules && classifiers.length + dictionaries.length === 0;
    return code === 'unknown_extractor' || onlyDetects;
  },
  layersFor: (output) => [...linkedTypes(output)].flatMap((type) => LINKED_LAYERS[type]),
  render({ started, language, faults, document, shown, output }, request, settings) {
    const { shape } = request;
    const unknownNames = faults
      .filter(({ code }) => code === 'unknown_extractor')
      .map(({ message }) => message);
    const { annotations = [], links = [] } = output
      ? customAnnotations(output, document.words)
      : {};
    const offsetOf = offsetConverter(document.text, request.offsets);
    const extracted = renderLayers(document, shown, offsetOf, settings.data);
    retag(extracted, shown.has('parents') ? document : undefined);
    const lists = {
      ...renumbered(extracted, links, shape.entities),
      customAnnotations: annotations,
      matchingRules: [...new Set(annotations.map(({ name }) => name))],
    };
    const response = {
      ...language,
      language: LANGUAGES.get(language.language) ?? language.language,
      rawText: shape.raw ? request.text : undefined,
      cleanedText: shape.cleaned ? document.text : undefined,
      ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list?.length)),
      customAnnotationOutput: (output && report(output, unknownNames)) || undefined,
    };
    const message = [...shape.warnings, ...unknownNames].join(' ') || undefined;
    return asciiJson({ response, time: secondsSince(started), ok: true, message });
  },
};

/** The lists with only the entities that pass the filter. Renumbers links to them. */
function renumbered(lists: Extracted, links: Link[], filter: EntityFilter): Extracted {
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
