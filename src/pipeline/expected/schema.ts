import { z } from 'zod';

// Every value is read as the text that was written, whatever YAML would make of it.
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const oneOrMore = <Item extends z.ZodType>(item: Item) => z.union([item, z.array(item)]);

export const placedValue = z.strictObject({
  text: scalar,
  occurrence: z.int().min(1).optional().describe('Which one in the text, from 1.'),
  start: z.int().min(0).optional().describe('The offset at which it starts.'),
});

const match = z.record(z.string(), oneOrMore(z.union([scalar, placedValue])));

export const oneCase = z.strictObject({
  name: scalar.optional(),
  text: scalar.optional().describe('The document.'),
  filename: z.string().optional().describe('A name that tells the format of `text`, as notes.md.'),
  file: z.string().optional().describe('A document to read instead, from the folder of this file.'),
  metadata: z.record(z.string(), oneOrMore(scalar)).optional().describe('Values for meta/2.'),
  expect: z
    .record(z.string(), z.union([z.boolean(), z.enum(['yes', 'no']), match, z.array(match)]))
    .describe('By rule: true for any match, false or [] for none, or each match by its arguments.'),
});

export const headings = z.strictObject({
  rules: oneOrMore(z.string()).optional().describe('Rule files. Left out, the one beside this.'),
  ruleSets: oneOrMore(scalar).optional().describe('Rule sets that join those files.'),
  dictionaries: oneOrMore(scalar).optional(),
  classifiers: oneOrMore(scalar).optional(),
  cases: oneOrMore(oneCase),
});

/** What a file of cases may hold. The reader takes its names from here, and editors get it as JSON Schema. */
export const caseFile = z.union([z.array(oneCase), oneCase, headings]);
