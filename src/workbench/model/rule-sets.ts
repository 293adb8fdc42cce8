import type { RuleSetContent, RuleSetEntry } from '../api/stored.js';
import { namesIn, type RuleOptions, type Workspace } from './workspace.js';

export const OPTION_LABELS: Record<keyof RuleOptions, string> = {
  extractors: 'Rules to run',
  ruleSets: 'Rule sets',
  dictionaries: 'Dictionaries',
  classifiers: 'Classifiers',
};

export function contentOf({ rules, options }: Workspace): RuleSetContent {
  return {
    rules,
    checkWith: namesIn(options.ruleSets),
    extractors: namesIn(options.extractors),
    dictionaries: namesIn(options.dictionaries),
    classifiers: namesIn(options.classifiers),
  };
}

export function optionsOf(content: RuleSetContent): RuleOptions {
  return {
    extractors: content.extractors.join(', '),
    ruleSets: content.checkWith.join(', '),
    dictionaries: content.dictionaries.join(', '),
    classifiers: content.classifiers.join(', '),
  };
}

/** The options that are set, as comments above the rules, so that one comparison covers both. */
export function asOneText(content: RuleSetContent): string {
  const options = Object.entries(optionsOf(content))
    .filter(([, names]) => names)
    .map(([option, names]) => `% ${OPTION_LABELS[option as keyof RuleOptions]}: ${names}\n`);
  return `${options.join('')}${content.rules.replace(/\r\n?/g, '\n').trimEnd()}\n`;
}

/** What saving under a name would do to rules other than those that the user started from. */
export function clashOf(name: string, known: RuleSetEntry[], own: Workspace): string | undefined {
  const taken = known.find((entry) => entry.name === name);
  if (!taken) return undefined;
  if (taken.origin !== 'stored') {
    const what = taken.origin === 'bundled' ? 'a bundled pack' : 'a file on the server';
    return `The name ${name} is taken by ${what}. Requests that name it would get your rules instead.`;
  }
  if (own.name !== name || own.storedVersion === undefined)
    return `The name ${name} is taken by a stored rule set. Your rules would become its newest version.`;
  return own.storedVersion === taken.version
    ? undefined
    : `You started from version ${own.storedVersion} of ${name}, and its newest is ${taken.version}. Your rules would take the place of that.`;
}
