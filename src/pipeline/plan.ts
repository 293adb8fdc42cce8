// What a request asks for, worked out before anything is annotated.
import { detectLanguage } from '../annotate/language.js';
import type { AnnotateOptions } from '../annotate/layers.js';
import type { Layer } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import type { Compiled } from '../prolog/compile/compile.js';
import { ruleNames } from '../prolog/compile/rules.js';
import { shorten } from '../prolog/diagnostics.js';
import { EXTRACTORS } from './render/extractors.js';
import { noteTime } from './report.js';
import type { Analysis } from './request.js';
import type { Settings } from './settings.js';

const MAX_UNKNOWN_NAMED = 10;

export interface Language {
  language: string;
  languageIsReliable: boolean;
}

/** A text is taken for English unless it is clearly something else. */
export async function languageOf(text: string, request: Analysis): Promise<Language> {
  if (request.language) return { language: request.language, languageIsReliable: true };
  const { language, reliable } = await detectLanguage(text);
  return { language: reliable ? language : 'eng', languageIsReliable: reliable };
}

/** The layers that the extractors and classifiers ask for. */
export function shownLayers({
  extractors = [],
  classifiers,
  shows = [],
}: Pick<Analysis, 'extractors' | 'classifiers' | 'shows'>): Set<Layer> {
  const shown = new Set([...shows, ...extractors.flatMap((name) => EXTRACTORS.get(name) ?? [])]);
  return classifiers.length > 0 ? shown.add('categories') : shown;
}

export function annotateOptions(
  request: Analysis,
  settings: Settings,
  reading?: { date?: string },
): AnnotateOptions {
  const { dictionaries, classifiers, owner, maxCategories } = request;
  const dataFolder = settings.data;
  const referenceDate =
    request.referenceDate === 'document' ? reading?.date : request.referenceDate;
  return {
    dataFolder,
    dictionaries,
    classifiers,
    owner,
    maxCategories,
    referenceDate,
    onLayer: noteTime,
  };
}

/** Another language, and names that are neither rules nor extractors. */
export function requestFaults(
  { extractors = [] }: Analysis,
  { language }: Language,
  compiled: Compiled | undefined,
): InputError[] {
  const unknown = unknownExtractors(extractors, compiled);
  return language === 'eng' ? unknown : [otherLanguage(language), ...unknown];
}

function otherLanguage(language: string): InputError {
  return new InputError(
    'unsupported_language',
    `The text seems to be in "${language}", and Hornbook reads only English. To read it as English anyway, set the language to "eng".`,
  );
}

function unknownExtractors(extractors: string[], compiled: Compiled | undefined): InputError[] {
  // A name may belong to a clause that could not be read; the syntax error is then the news.
  if (compiled?.failed) return [];
  const known = new Set(compiled?.names);
  const unknown = extractors.filter((name) => !EXTRACTORS.has(name) && !known.has(name));
  return unknown.slice(0, MAX_UNKNOWN_NAMED).map((unknownName) => {
    const defined = compiled ? ruleNames(compiled.program) : [];
    const close = nearest(unknownName, [...defined, ...EXTRACTORS.keys()]);
    const hint = close
      ? `Did you mean "${close}"?`
      : `Name one of your rules, or one of: ${[...EXTRACTORS.keys()].join(', ')}.`;
    return new InputError(
      'unknown_extractor',
      `There is no rule or extractor ${JSON.stringify(shorten(unknownName, 60))}. ${hint}`,
    );
  });
}
