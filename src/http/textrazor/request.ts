import type { Request } from 'express';
import { z } from 'zod';
import { InputError } from '../../errors/input-error.js';
import { nearest } from '../../errors/nearest.js';
import { isObject } from '../../knowledge/records/fields.js';
import type { TextRazorAnalysis } from '../../pipeline/render/textrazor.js';
import { CLEANUPS, names, parseFields, readAnalysis } from '../../pipeline/request.js';
import type { Settings } from '../../pipeline/settings.js';
import { quoted } from '../../store/ids.js';
import { readUrlEncoded } from '../forms.js';
import { readJsonOrForm } from '../read-fields.js';

const flag = z.union([z.boolean(), z.stringbool()], 'expected true or false');
const list = names.default([]);
const count = (min: number, max: number) =>
  z
    .union([z.int(), z.string().regex(/^\d+$/).transform(Number)], 'expected a whole number')
    .pipe(z.int().min(min).max(max));

export const textRazorRequest = z
  .object({
    apiKey: z.string(),
    text: z.string(),
    url: z.string(),
    extractors: list,
    rules: z.string(),
    ruleSets: list.describe('An addition: rule sets, each as name or name@version.'),
    languageOverride: z.string(),
    classifiers: list,
    'classifier.maxCategories': count(0, 2 ** 31),
    'cleanup.mode': z.enum(CLEANUPS),
    'cleanup.returnCleaned': flag,
    'cleanup.returnRaw': flag,
    'cleanup.useMetadata': flag,
    'cleanup.cleanHTML.precision': count(1, 3),
    'cleanup.cleanHTML.useTitle': flag,
    cleanupHTML: flag,
    'download.userAgent': z.string().regex(/^[ -~]{0,1000}$/, 'expected one line of ASCII'),
    'download.runJavascript': flag.describe('Not supported.'),
    'entities.allowOverlap': flag,
    'entities.dictionaries': list,
    'entities.filterDbpediaTypes': list,
    'entities.filterFreebaseTypes': list,
    'entities.enrichmentQueries': list.describe('Not supported.'),
  })
  .partial();

const FIELDS = Object.keys(textRazorRequest.shape);
const LISTS = /^(extractors|ruleSets|classifiers|entities\.(?!allowOverlap).*)$/;
const MOST_NAMED = 10;

/** The fields of a form or of JSON, and those of the query that the body does not have. */
export async function readSent(request: Request, body: Buffer): Promise<Map<string, unknown>> {
  const inBody = fieldsIn(await readJsonOrForm(request, body));
  const query = /\?(.*)/s.exec(request.originalUrl)?.[1];
  if (!query) return inBody;
  return new Map([...fieldsIn({ form: readUrlEncoded(Buffer.from(query, 'latin1')) }), ...inBody]);
}

/** The clients send unset fields empty, so those are left out. */
function fieldsIn(sent: Awaited<ReturnType<typeof readJsonOrForm>>): Map<string, unknown> {
  if ('json' in sent) {
    if (!isObject(sent.json)) throw new InputError('bad_request', 'Send a form, or a JSON object.');
    return new Map(Object.entries(sent.json).filter(([, value]) => value !== '' && value !== null));
  }
  const fields = new Map<string, string>();
  for (const { name: written, value } of sent.form.filter((field) => field.value !== '')) {
    // PHP's and jQuery's way to write a list.
    const name = written.replace(/\[\d*\]$/, '');
    const before = fields.get(name);
    if (before === undefined || before === value) fields.set(name, value);
    else if (name === 'rules') fields.set(name, `${before}\n${value}`);
    else if (LISTS.test(name)) fields.set(name, `${before},${value}`);
    else
      throw new InputError('bad_field', `The field ${quoted(name)} is there twice. Send it once.`);
  }
  return fields;
}

export function readTextRazorAnalysis(
  sent: Map<string, unknown>,
  settings: Settings,
): { analysis: TextRazorAnalysis; userAgent?: string } {
  const fields = parseFields(textRazorRequest, Object.fromEntries(sent));
  const { text, url, rules, ruleSets, extractors, classifiers, languageOverride } = fields;
  if (languageOverride && !/^(eng?)$/i.test(languageOverride)) {
    const advice = 'Hornbook reads only English: set it to "eng", or leave it out.';
    throw new InputError(
      'unsupported_language',
      `languageOverride is ${quoted(languageOverride)}. ${advice}`,
    );
  }
  const request = {
    ...{ text, url, rules, ruleSets, extractors, classifiers },
    dictionaries: fields['entities.dictionaries'],
    cleanup: fields['cleanup.mode'] ?? (fields.cleanupHTML ? 'cleanHTML' : undefined),
    language: languageOverride && 'eng',
  };
  const useMetadata = fields['cleanup.useMetadata'] ?? true;
  const analysis: TextRazorAnalysis = {
    ...readAnalysis(request, settings),
    renderer: 'textrazor',
    shows: request.dictionaries?.length ? ['dictionaryMatches'] : [],
    maxCategories: fields['classifier.maxCategories'],
    cleaning: {
      useTitle: fields['cleanup.cleanHTML.useTitle'] ?? useMetadata,
      useDescription: useMetadata,
      precision: fields['cleanup.cleanHTML.precision'] as 1 | 2 | 3 | undefined,
    },
    shape: {
      raw: fields['cleanup.returnRaw'] ?? false,
      // Callers of the old field had no other way to ask for the text.
      cleaned: Boolean(fields['cleanup.returnCleaned'] || fields.cleanupHTML),
      entities: {
        allowOverlap: fields['entities.allowOverlap'] ?? true,
        dbpediaTypes: fields['entities.filterDbpediaTypes'] ?? [],
        freebaseTypes: fields['entities.filterFreebaseTypes'] ?? [],
      },
      warnings: warningsOn([...sent.keys()], fields),
    },
  };
  return { analysis, userAgent: fields['download.userAgent'] };
}

/** A field that is ignored is no error, so that a program written for TextRazor still runs. */
function warningsOn(sent: string[], fields: z.output<typeof textRazorRequest>): string[] {
  const unsupported = [
    ...(fields['entities.enrichmentQueries']?.length ? ['entities.enrichmentQueries'] : []),
    ...(fields['download.runJavascript'] ? ['download.runJavascript'] : []),
  ];
  const unknown = sent.filter((name) => !FIELDS.includes(name)).slice(0, MOST_NAMED);
  return [
    ...unsupported.map((name) => `Hornbook does not support "${name}", and has ignored it.`),
    ...unknown.map((name) => {
      const close = nearest(name, FIELDS);
      return `The unknown field ${quoted(name)} was ignored.${close ? ` Did you mean "${close}"?` : ''}`;
    }),
  ];
}
