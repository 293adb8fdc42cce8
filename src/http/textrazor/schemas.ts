import { z } from 'zod';
import { ANNOTATION_TYPES } from '../../prolog/facts/annotations.js';
import { extracted, list, score, success, text, whole } from '../response-schemas.js';
import { textRazorRequest } from './request.js';

const envelope = (id: string, shape: z.ZodRawShape) =>
  success.extend({ time: score.describe('In seconds.'), ...shape }).meta({ id });

const content = z
  .strictObject({
    links: list({ annotationName: z.enum(ANNOTATION_TYPES), linkedId: whole }),
    intValue: z.array(whole),
    floatValue: z.array(score),
    stringValue: z.array(text),
  })
  .partial()
  .extend({ key: text });

export const textRazorResult = envelope('TextRazorResult', {
  message: text.optional().describe('Warnings about the request.'),
  response: extracted.extend({
    language: text,
    languageIsReliable: z.boolean(),
    rawText: text.optional(),
    cleanedText: text.optional(),
    customAnnotations: list({ name: text, contents: z.array(content) }).optional(),
    matchingRules: z.array(text).optional().describe('The name of each rule that matched.'),
    customAnnotationOutput: text.optional().describe('Errors, warnings and printed output.'),
  }),
});

const data = z.record(text, z.array(text));
const dictionary = z.strictObject({
  id: text,
  matchType: z.enum(['TOKEN', 'STEM']),
  caseInsensitive: z.boolean(),
  language: text,
});
const entry = z.strictObject({ id: text, text, data });
const category = z.strictObject({ categoryId: text, label: text, query: text });
const page = { offset: whole, limit: whole, total: whole };

export const done = envelope('Done', {});
export const dictionaryList = envelope('DictionaryList', { dictionaries: z.array(dictionary) });
export const oneDictionary = envelope('Dictionary', { response: dictionary });
export const oneEntry = envelope('Entry', { response: entry });
export const entryPage = envelope('EntryPage', {
  response: z.strictObject({ ...page, entries: z.array(entry) }),
});
export const oneCategory = envelope('Category', { response: category });
export const categoryPage = envelope('CategoryPage', {
  response: z.strictObject({
    id: text,
    ...page,
    lastUpdated: whole.describe('In seconds since 1970; 0 if it is built in.'),
    categories: z.array(category),
  }),
});
export const account = envelope('Account', {
  response: z.strictObject({
    plan: text,
    concurrentRequestLimit: whole,
    concurrentRequestsUsed: whole,
    planDailyRequestsIncluded: whole,
    requestsUsedToday: whole,
  }),
});

/** The clients send an unset field empty. */
export const textRazorForm = z
  .object(
    Object.fromEntries(
      Object.entries(textRazorRequest.shape).map(([name, optional]) => {
        const field: z.ZodType = optional.unwrap();
        return [
          name,
          field
            .or(z.literal(''))
            .optional()
            .meta({ ...field.meta() }),
        ];
      }),
    ),
  )
  .meta({ id: 'TextRazorRequest' });

// These only describe what is sent. The readers that the command line shares do the checking.
const textOrWhole = text.or(whole);
const scalar = z.union([text, score, z.boolean(), z.null()]);
const oneOrMore = (item: z.ZodType) => z.array(item).or(item);

export const dictionarySettings = z
  .strictObject({
    id: z.unknown().optional().describe('Ignored: the path has it.'),
    matchType: text.nullish().describe('token (the default) or stem.'),
    caseInsensitive: z.boolean().nullish(),
    language: text.nullish().describe('any (the default), or a code such as eng.'),
  })
  .meta({ id: 'DictionarySettings' });
export const newEntries = oneOrMore(
  z
    .object({
      id: textOrWhole.nullish(),
      text: textOrWhole,
      data: z.record(text, oneOrMore(scalar)).nullish(),
    })
    .or(text),
).meta({ id: 'NewEntries' });
export const newCategories = oneOrMore(
  z.object({ categoryId: textOrWhole, label: textOrWhole.nullish(), query: text }),
).meta({ id: 'NewCategories' });
