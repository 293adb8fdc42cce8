import { z } from 'zod';
import { oneCase } from '../pipeline/expected/schema.js';
import { analyzeRequest } from '../pipeline/request.js';

const MAX_CASES = 20_000;

const { rules, ruleSets, dictionaries, classifiers, offsets, encoding } = analyzeRequest.shape;

const givenCase = oneCase
  .omit({ file: true })
  .extend({ text: z.string().describe('The document.'), encoding });

export const learnRequest = z.strictObject({
  rule: z.string().min(1, 'it is empty').max(200).describe('The name of the rule to learn.'),
  cases: z
    .array(givenCase, 'expected a list of {text, expect}')
    .max(MAX_CASES)
    .describe(
      'What a case expects of the rule is right, and any other match in its text is wrong.',
    ),
  rules: rules
    .describe('Your program. If it has the rule, only what that lacks is learned.')
    .optional(),
  ruleSets,
  among: z
    .string()
    .min(1, 'it is empty')
    .max(10_000)
    .optional()
    .describe('A goal, such as pair(A, B), whose answers are the only possible matches.'),
  dictionaries,
  classifiers,
  offsets,
  seed: z.int().min(0).default(0).describe('Decides which cases are held out together.'),
  folds: z
    .int()
    .min(0)
    .max(20)
    .default(5)
    .describe('For cross-validation. Under 2, there is none.'),
  timeLimit: z
    .number()
    .positive()
    .max(86_400)
    .default(60)
    .describe('Seconds after which the best so far is scored and returned.'),
  documents: z
    .array(z.strictObject({ id: z.string().max(1000), text: z.string() }))
    .max(MAX_CASES)
    .optional()
    .describe('Unmarked texts, in which to find the sentences that would teach it most.'),
  corpus: z.string().optional().describe('A stored corpus in which to find those.'),
  more: z.int().min(1).max(100).default(10).describe('How many such sentences to give.'),
});

export type LearnRequest = z.input<typeof learnRequest>;
export type Learning = z.output<typeof learnRequest>;
