import type { Category, RelationParam, Sense, Suggestion } from '../document/types.js';
import type { Contents, Format } from '../input/formats/reader.js';
import type { PageMetadata } from '../input/html/article.js';
import type { Diagnostic } from '../prolog/diagnostics.js';
import type { RuleOutput } from '../prolog/solve/output.js';
import type { UsedRuleSet } from './rule-sets/sources.js';

export interface WordOutput {
  position: number;
  startingPos: number;
  endingPos: number;
  token: string;
  stem: string;
  lemma: string;
  partOfSpeech: string;
  parentPosition?: number;
  relationToParent?: string;
  senses?: Sense[];
  spellingSuggestions?: Suggestion[];
}

export interface EntityOutput {
  id: number;
  entityId: string;
  entityEnglishId: string;
  matchedText: string;
  matchingTokens: number[];
  startingPos: number;
  endingPos: number;
  type: string[];
  freebaseTypes: string[];
  confidenceScore: number;
  relevanceScore: number;
  wikiLink: string;
  wikidataId?: string;
  freebaseId?: string;
  unit?: string;
  /** The dictionary that a match comes from. */
  sourceId?: string;
  customEntityId?: string;
  data?: Record<string, string[]>;
}

export interface TopicOutput {
  id: number;
  label: string;
  score: number;
  wikiLink: string;
  wikidataId?: string;
}

interface Located {
  id: number;
  wordPositions: number[];
}

export interface EntailmentOutput extends Located {
  entailedWords: string[];
  entailedTree: { word: string };
  priorScore: number;
  contextScore: number;
  score: number;
}

/** What the built-in extractors add. Each `id` is the item's index, and a link's `id`. */
export interface Extracted {
  sentences?: { position: number; words: WordOutput[] }[];
  entities?: EntityOutput[];
  topics?: TopicOutput[];
  coarseTopics?: TopicOutput[];
  nounPhrases?: Located[];
  relations?: (Located & {
    params: { relation: RelationParam['role']; wordPositions: number[] }[];
  })[];
  properties?: (Located & { propertyPositions: number[] })[];
  entailments?: EntailmentOutput[];
  categories?: (Category & { id: number })[];
}

export interface AnalyzeResponse extends Extracted {
  language: string;
  languageIsReliable: boolean;
  /** How the document was read, unless as plain text. */
  format?: Format;
  /** What offsets refer to, if the document was fetched, cleaned or read from its format. */
  cleanedText?: string;
  /** There if all the rules named in `redact` finished. */
  redactedText?: string;
  /** What the file says of itself. */
  metadata?: Contents['metadata'];
  /** What was left unread. */
  warnings?: string[];
  /** There after `cleanHTML`. */
  page?: PageMetadata;
  /** There if the request named or imported any. */
  ruleSets?: UsedRuleSet[];
  /** There if the request had rules. */
  customAnnotationOutput?: RuleOutput;
}

export interface Outcome<Response> {
  /** False if the rules did not compile or one did not finish. `response` still has all that did. */
  ok: boolean;
  error?: string;
  code?: string;
  /** In seconds, without the wait for a worker. */
  time: number;
  response: Response;
}

export type AnalyzeResult = Outcome<AnalyzeResponse>;
export type CheckResult = Outcome<{ diagnostics: Diagnostic[]; ruleSets?: UsedRuleSet[] }>;
