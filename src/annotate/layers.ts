import type { Structured } from '../document/blocks.js';
import type { Annotations, Document, Layer, With } from '../document/types.js';
import { runningText } from '../input/structure/page-breaks.js';
import { tokenise } from './words/tokenise.js';

/** What a request says about how to annotate. */
export interface AnnotateOptions {
  dataFolder: string;
  dictionaries: string[];
  classifiers: string[];
  /** Whose dictionaries and classifiers those are. */
  owner?: string;
  /** For each classifier. */
  maxCategories?: number;
  /** The ISO day from which "yesterday" is counted. */
  referenceDate?: string;
  /** Hears how long each layer took, without those that it needs. */
  onLayer?(layer: Layer, milliseconds: number): void;
}

/** What a layer can depend on, beside other layers. `ingredients.ts` tells their versions. */
export type Ingredient =
  | 'tokeniser'
  | 'model'
  | 'release'
  | 'knowledge'
  | 'dictionaries'
  | 'classifiers'
  | 'referenceDate';

interface Annotator {
  needs: Layer[];
  uses: Ingredient[];
  run(document: Document, options: AnnotateOptions): Promise<Partial<Annotations>>;
}

function annotator<Needed extends Layer = never>(
  needs: Needed[],
  run: (document: With<Needed>, options: AnnotateOptions) => Promise<Partial<Annotations>>,
  uses: Ingredient[] = [],
): Annotator {
  return { needs, uses: ['release', ...uses], run: run as Annotator['run'] };
}

const model: Annotator = {
  needs: [],
  uses: ['model'],
  run: async (document) => (await import('./model/predict.js')).predict(document),
};

const topics = annotator(['entities'], async (document, options) =>
  (await import('./meaning/topics.js')).findTopics(document, options),
);

/** Which layer needs which. Each is imported on first use, so a worker holds only what it is asked for. */
const ANNOTATORS: Record<Layer, Annotator> = {
  syntax: model,
  names: model,
  parents: annotator(['syntax'], async (document) => ({
    parents: (await import('./tree/stanford.js')).stanfordParents(document),
  })),
  nounPhrases: annotator(['syntax'], async (document) => ({
    nounPhrases: (await import('./tree/noun-phrases.js')).findNounPhrases(document),
  })),
  relations: annotator(['syntax'], async (document) => ({
    relations: (await import('./tree/relations.js')).findRelations(document),
  })),
  properties: annotator(['syntax'], async (document) => ({
    properties: (await import('./tree/properties.js')).findProperties(document),
  })),
  actions: annotator(['syntax'], async (document) => ({
    actions: (await import('./tree/actions.js')).findActions(document),
  })),
  values: annotator(
    [],
    async (document, { referenceDate }) => ({
      values: (await import('./values/find-values.js')).findValues(document, referenceDate),
    }),
    ['referenceDate'],
  ),
  phones: annotator([], async (document) => ({
    phones: (await import('./values/phones.js')).findPhones(document),
  })),
  ordinals: annotator([], async (document) => ({
    ordinals: (await import('./values/ordinals.js')).findOrdinals(document),
  })),
  readability: annotator([], async (document) => ({
    readability: (await import('./readability.js')).readabilityOf(document),
  })),
  links: annotator(
    ['syntax', 'names', 'values'],
    async (document, options) => ({
      links: (await import('./entities/find-links.js')).findLinks(document, options),
    }),
    ['knowledge'],
  ),
  dictionaryMatches: annotator(
    [],
    async (document, options) => {
      const { matchDictionaries } = await import('./dictionary-matches.js');
      return {
        dictionaryMatches: await matchDictionaries(document, options.dictionaries, options),
      };
    },
    ['dictionaries'],
  ),
  entities: annotator(['links', 'values', 'dictionaryMatches'], async (document) => ({
    entities: (await import('./entities/view.js')).entitiesOf(document),
  })),
  references: annotator(['syntax', 'links', 'values', 'statements'], async (document) => ({
    references: (await import('./references/find-references.js')).findReferences(document),
  })),
  events: annotator(['syntax', 'links', 'values', 'references'], async (document) => ({
    events: (await import('./events/find-events.js')).findEvents(document),
  })),
  statements: annotator(['syntax'], async (document) => ({
    statements: (await import('./statements/find-statements.js')).findStatements(document),
  })),
  topics,
  coarseTopics: topics,
  senses: annotator(['syntax'], async (document) => ({
    senses: (await import('./meaning/senses.js')).findSenses(document),
  })),
  kinds: annotator(['syntax', 'senses'], async (document) => ({
    kinds: (await import('./meaning/kinds.js')).findKinds(document),
  })),
  entailments: annotator(['syntax', 'senses'], async (document) => ({
    entailments: (await import('./meaning/entailments.js')).findEntailments(document),
  })),
  spelling: annotator([], async (document) => ({
    spelling: (await import('./spelling.js')).suggestSpellings(document),
  })),
  categories: annotator(
    ['entities', 'topics', 'coarseTopics'],
    async (document, options) => ({
      categories: await (await import('./categories.js')).classify(
        document,
        options.classifiers,
        options,
      ),
    }),
    ['classifiers'],
  ),
};

export const LAYERS = Object.keys(ANNOTATORS) as Layer[];

/** All that goes into a layer, through those that it needs too. */
export function ingredientsOf(layer: Layer): Set<Ingredient> {
  const { needs, uses } = ANNOTATORS[layer];
  return new Set(['tokeniser', ...needs.flatMap((need) => [...ingredientsOf(need)]), ...uses]);
}

/** What every layer starts from. */
export function startDocument({ text, blocks }: Structured): Document {
  return { ...tokenise(runningText({ text, blocks })), text, ...(blocks && { blocks }) };
}

/** The document with these layers and those they need. A layer that it has is not computed again. */
export async function annotate(
  start: Document,
  layers: Iterable<Layer>,
  options: AnnotateOptions,
): Promise<Document> {
  let document = start;
  for (const layer of layers) {
    if (document[layer]) continue;
    const { needs, run } = ANNOTATORS[layer];
    document = await annotate(document, needs, options);
    const started = performance.now();
    document = { ...document, ...(await run(document, options)) };
    options.onLayer?.(layer, performance.now() - started);
  }
  return document;
}
