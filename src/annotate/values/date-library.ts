import { createRequire } from 'node:module';
import { lazily, remember } from '../../data/remember.js';
import { type Days, fromIso, isoDay } from './calendar.js';

interface Compromise {
  (
    text: string,
  ): {
    dates(options: { today: string; timezone: string }): {
      text(): string;
      get(): { start?: string; end?: string }[];
    };
  };
  plugin(plugin: unknown): void;
}

const compromise = lazily(() => {
  const require = createRequire(import.meta.url);
  const nlp = require('compromise') as Compromise;
  nlp.plugin(require('compromise-dates'));
  return nlp;
});

const read = remember(2000, (key: string): Days | [] => {
  const [today, phrase] = key.split('|') as [string, string];
  const dates = compromise()(phrase).dates({ today: `${today}T12:00:00`, timezone: 'UTC' });
  const [{ start, end } = {}] = dates.get();
  return start && end && dates.text() === phrase ? [fromIso(start), fromIso(end)] : [];
});

/** A phrase costs milliseconds, so one document may ask about only so many different ones. */
const MOST_PHRASES = 300;

/**
 * Makes the reader of one document's phrases such as "last quarter" and "easter". The library sees
 * only phrases that we put together from known words, since some text makes it hang.
 */
export function phraseReader(): (phrase: string, today: number) => Days | undefined {
  const asked = new Set<string>();
  return (phrase, today) => {
    const key = `${isoDay(today)}|${phrase}`;
    if (asked.size < MOST_PHRASES) asked.add(key);
    const days: Days | [] = asked.has(key) ? read(key) : [];
    return days.length === 2 ? days : undefined;
  };
}
