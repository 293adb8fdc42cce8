import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import nlp from 'compromise';
import datesPlugin from 'compromise-dates';
import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItemEntity } from 'wink-nlp';
import { findValues } from '../src/annotate/values/find-values.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type { Measure, Split } from './measure.js';

/** A date that a sentence gives with its year, as ISO text. */
interface Dated {
  text: string;
  dates: string[];
}

/** GUM's annotators resolved dates from context too; those with no year in the text are left out. */
function readDated(path: string): Dated[] {
  return readFileSync(path, 'utf8')
    .split(/\r?\n\r?\n/)
    .flatMap((block) => {
      const text = /^# text = (.*)/m.exec(block)?.[1] ?? '';
      const marked = [...block.matchAll(/<date when:::"(\d{4}(?:-\d\d){0,2})"/g)].map(
        (match) => match[1]!,
      );
      const dates = marked.filter((date) => text.includes(date.slice(0, 4)));
      return dates.length > 0 ? [{ text, dates }] : [];
    });
}

function ourDates(text: string): string[] {
  return findValues(tokenise(text)).flatMap(({ kind, value }) =>
    kind === 'Date' ? String(value) : [],
  );
}

/** For comparison: wink-nlp finds the spans, and compromise reads them. */
function libraryDates(): (text: string) => string[] {
  const wink = winkNLP(model, ['ner']);
  nlp.plugin(datesPlugin);
  return (text) => {
    const dates: string[] = [];
    wink
      .readDoc(text)
      .entities()
      .each((entity: ItemEntity) => {
        if (entity.out(wink.its.type) !== 'DATE') return;
        // compromise reads a bare year only after a preposition.
        const read = nlp(`in ${entity.out()}`) as unknown as {
          dates(options: object): { get(): { start?: string; end?: string }[] };
        };
        const [{ start = '', end = '' } = {}] = read.dates({ timezone: 'UTC' }).get();
        // A period comes as its first and last moment; what they share is the date.
        const length = [10, 7, 4].find((n) => start.slice(0, n) === end.slice(0, n));
        dates.push(start.slice(0, length ?? 10));
      });
    return dates;
  };
}

function share(sentences: Dated[], read: (text: string) => string[]): number {
  const right = sentences.flatMap(({ text, dates }) => {
    const found = read(text);
    return dates.map((date) => found.includes(date));
  });
  return (100 * right.filter(Boolean).length) / right.length;
}

export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const sentences = readDated(join(dataFolder, 'treebanks/gum', `${split}.conllu`));
  return [
    { measure: 'GUM dates with a year', value: sentences.flatMap(({ dates }) => dates).length },
    { measure: 'read exactly, %', value: share(sentences, ourDates) },
    {
      measure: 'read exactly by wink-nlp with compromise, %',
      value: share(sentences, libraryDates()),
    },
  ];
}
