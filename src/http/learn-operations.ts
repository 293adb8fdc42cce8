import { z } from 'zod';
import { learnRequest } from '../learn/request.js';
import { JSON_LINES } from './corpus-routes.js';
import { answer, type Operation } from './openapi-operation.js';
import { diagnostic, failure, list, match, outcome, text, whole } from './response-schemas.js';

z.globalRegistry.add(learnRequest, { id: 'LearnRequest' });

const counts = { right: whole, wrong: whole, missed: whole };
const share = z.number().describe('From 0 to 1.');
const caseMatches = list({ case: whole.describe('From 0.'), isRight: z.boolean(), match });

const learnResult = outcome(
  z.strictObject({
    arguments: z.array(text),
    rules: text.describe('All the suggestions, as a .pl file.'),
    suggestions: list({
      kind: z.enum(['clause', 'guard']),
      text: text.describe('The clause, with its comment and its lists.'),
      replaces: z
        .strictObject({ source: text, line: whole, start: whole, end: whole })
        .optional()
        .describe('For a guard, the clause whose place it takes.'),
      right: whole,
      wrong: whole,
      gains: caseMatches,
      loses: caseMatches,
    }),
    fit: z.strictObject(counts).describe('On the cases that it learned from.'),
    validation: z
      .strictObject({ folds: whole, ...counts, precision: share, recall: share, f1: share })
      .optional()
      .describe('On cases that were held out.'),
    stopped: z.boolean().describe('The time limit cut it short.'),
    notes: z.array(text),
    more: list({
      document: text,
      start: whole,
      end: whole,
      text,
      why: z.enum(['doubtful', 'nearly', 'alike']),
      matches: z.array(match).describe('Offsets count from the start of the sentence.'),
    }).optional(),
    diagnostics: z.array(diagnostic),
  }),
).meta({ id: 'LearnResult' });

const deal = (text: string, Buyer: string, Target: string) => ({
  text,
  expect: { deal: [{ Buyer, Target }] },
});

export const LEARN_OPERATIONS: Record<string, Record<string, Operation>> = {
  '/learn': {
    post: {
      summary: 'Learn a rule from cases',
      body: { 'application/json': learnRequest },
      example: {
        rule: 'deal',
        cases: [
          deal('Microsoft bought Skype.', 'Microsoft', 'Skype'),
          deal('Pixar was acquired by Disney.', 'Disney', 'Pixar'),
        ],
      },
      responses: {
        200: answer(
          `Done. With "Accept: ${JSON_LINES}", lines of {progress} come before this.`,
          learnResult,
        ),
        422: answer('The rules that were sent have errors.', learnResult, failure),
      },
      failures: [429],
    },
  },
};
