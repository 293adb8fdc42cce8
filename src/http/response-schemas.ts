import { z } from 'zod';
import { FORMATS } from '../input/formats/reader.js';
import type { AnalyzeResult, CheckResult } from '../pipeline/response.js';
import { ORIGINS } from '../pipeline/rule-sets/library.js';
import { ANNOTATION_TYPES } from '../prolog/facts/annotations.js';
import { RULE_STATUSES } from '../prolog/solve/output.js';

export const [text, whole, score] = [z.string(), z.int(), z.number()];
const positions = z.array(whole);
export const list = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.strictObject(shape));
const located = { id: whole, wordPositions: positions };
const place = { source: text, line: whole };
const shown = z.record(text, text);

export const diagnostic = z
  .strictObject({
    severity: z.enum(['error', 'warning']),
    code: text,
    message: text,
    ...place,
    column: whole,
    hint: text,
    excerpt: text,
    fixes: list({ line: whole, column: whole, endLine: whole, endColumn: whole, text })
      .optional()
      .describe(
        'The changes that the hint offers. Each puts its text in the place of that stretch.',
      ),
  })
  .meta({ id: 'Diagnostic' });

export const ruleSets = list({ name: text, version: whole.optional() })
  .optional()
  .describe('The rule sets that were named or imported. Only stored sets have versions.');

const binding = z
  .union([
    z.strictObject({
      type: z.enum(ANNOTATION_TYPES),
      id: whole,
      text,
      start: whole.optional(),
      end: whole.optional(),
      page: whole.optional(),
    }),
    z.strictObject({
      type: z.literal('span'),
      text,
      start: whole,
      end: whole,
      page: whole.optional(),
    }),
    z.strictObject({ type: z.enum(['string', 'term']), value: text }),
    z.strictObject({ type: z.literal('int'), value: z.union([whole, text]) }),
    z.strictObject({ type: z.literal('float'), value: score }),
  ])
  .meta({ id: 'Binding', description: 'A link to an annotation, a span, or a value.' });

const explanation = z
  .strictObject({
    why: list({
      match: whole,
      ...place,
      goals: list({ goal: text, words: z.array(text), bindings: shown }),
    }),
    whyNot: list({
      predicate: text,
      ...place,
      column: whole,
      goal: text,
      bindings: shown,
      found: z.array(text),
    }),
    clauses: list({
      predicate: text,
      ...place,
      entered: whole,
      succeeded: whole,
      milliseconds: score,
    }),
  })
  .meta({ id: 'Explanation' });

export const match = z.record(text, z.array(binding));

export const ruleOutput = z
  .strictObject({
    matched: z.array(text),
    rules: z.record(
      text,
      z.strictObject({
        status: z.enum(RULE_STATUSES),
        matches: z.array(match),
        explanation: explanation.optional(),
      }),
    ),
    printed: text,
    diagnostics: z.array(diagnostic),
  })
  .meta({ id: 'RuleOutput' });

const word = z
  .strictObject({
    position: whole,
    startingPos: whole,
    endingPos: whole,
    token: text,
    stem: text,
    lemma: text,
    partOfSpeech: text,
    parentPosition: whole.optional(),
    relationToParent: text.optional(),
    senses: list({ synset: text, score }).optional(),
    spellingSuggestions: list({ suggestion: text, score }).optional(),
  })
  .meta({ id: 'Word' });

const entity = z
  .strictObject({
    id: whole,
    entityId: text,
    entityEnglishId: text,
    matchedText: text,
    matchingTokens: positions,
    startingPos: whole,
    endingPos: whole,
    type: z.array(text),
    freebaseTypes: z.array(text),
    confidenceScore: score,
    relevanceScore: score,
    wikiLink: text,
    wikidataId: text.optional(),
    freebaseId: text.optional(),
    unit: text.optional(),
    sourceId: text.optional(),
    customEntityId: text.optional(),
    data: z.record(text, z.array(text)).optional(),
  })
  .meta({ id: 'Entity' });

const topic = z
  .strictObject({ id: whole, label: text, score, wikiLink: text, wikidataId: text.optional() })
  .meta({ id: 'Topic' });

export const extracted = z
  .strictObject({
    sentences: list({ position: whole, words: z.array(word) }),
    entities: z.array(entity),
    topics: z.array(topic),
    coarseTopics: z.array(topic),
    nounPhrases: list(located),
    relations: list({
      ...located,
      params: list({ relation: z.enum(['SUBJECT', 'OBJECT', 'OTHER']), wordPositions: positions }),
    }),
    properties: list({ ...located, propertyPositions: positions }),
    entailments: list({
      ...located,
      entailedWords: z.array(text),
      entailedTree: z.strictObject({ word: text }),
      priorScore: score,
      contextScore: score,
      score,
    }),
    categories: list({ id: whole, classifierId: text, categoryId: text, label: text, score }),
  })
  .partial();

export const outcome = <Response extends z.ZodType>(response: Response) =>
  z.strictObject({
    ok: z.boolean(),
    error: text.optional(),
    code: text.optional(),
    time: score.describe('In seconds.'),
    response,
  });

export const analyzeResult = outcome(
  extracted.extend({
    language: text,
    languageIsReliable: z.boolean(),
    ruleSets,
    format: z.enum(FORMATS).optional().describe('How the document was read, unless as plain text.'),
    cleanedText: text.optional().describe('What offsets refer to, unless it is the text as sent.'),
    redactedText: text.optional().describe('There if all the rules named in `redact` finished.'),
    metadata: z
      .record(text, z.union([text, z.array(text)]))
      .optional()
      .describe('What the file says of itself.'),
    warnings: z.array(text).optional().describe('What was left unread.'),
    page: z
      .strictObject({
        title: text,
        description: text,
        author: text,
        published: text,
        siteName: text,
      })
      .partial()
      .optional(),
    customAnnotationOutput: ruleOutput.optional(),
  }),
).meta({ id: 'AnalyzeResult' }) satisfies z.ZodType<AnalyzeResult>;

export const checkResult = outcome(
  z.strictObject({ diagnostics: z.array(diagnostic), ruleSets }),
).meta({
  id: 'CheckResult',
}) satisfies z.ZodType<CheckResult>;

export const failure = z
  .strictObject({ ok: z.literal(false), error: text, code: text })
  .meta({ id: 'Failure' });

export const success = z.strictObject({ ok: z.literal(true) }).meta({ id: 'Success' });

export const predicateList = success
  .extend({
    response: z.strictObject({
      predicates: list({
        name: text,
        arguments: list({ name: text, description: text }),
        variadic: z.boolean(),
        group: text,
        summary: text,
        layers: z.array(text),
        shortForm: z.boolean().describe('It can also be written without its first argument.'),
        inSequence: z.boolean(),
        example: z.strictObject({
          text,
          goal: text,
          gives: z.array(text),
          request: z
            .record(text, z.unknown())
            .optional()
            .describe('Further fields that the example needs.'),
        }),
      }),
      elements: list({ signature: text, summary: text }),
    }),
  })
  .meta({ id: 'PredicateList' });

const ruleSetEntry = { name: text, origin: z.enum(ORIGINS), version: whole.optional() };
export const holding = (id: string, shape: z.ZodRawShape) =>
  success.extend({ response: z.strictObject(shape) }).meta({ id });

export const ruleSetList = holding('RuleSetList', { ruleSets: list(ruleSetEntry) });
export const ruleSet = holding('RuleSet', {
  ...ruleSetEntry,
  rules: text,
  checkWith: z.array(text),
  extractors: z.array(text),
  dictionaries: z.array(text),
  classifiers: z.array(text),
  sampleTexts: z.array(text).describe('The texts of the cases beside its file.'),
});
export const storedRuleSet = holding('StoredRuleSet', {
  name: text,
  version: whole,
  diagnostics: z.array(diagnostic),
});
export const ruleSetVersions = holding('RuleSetVersions', {
  name: text,
  versions: list({ version: whole, created: text }),
});
