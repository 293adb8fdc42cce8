import { describe, expect, it } from 'vitest';
import { annotate } from '../../../src/annotate/layers.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import { EMPTY_DATA_FOLDER } from '../../knowledge/base/folders.js';

const options = { dataFolder: EMPTY_DATA_FOLDER, dictionaries: [], classifiers: [] };

/** The title of each entity that has this word in it, if it has one. */
async function titlesOver(word: string, text: string) {
  const { words, links } = await annotate(tokenise(text), ['links'], options);
  const over = links!.filter(({ from, to }) => words.tokens(from, to).includes(word));
  return over.flatMap(({ title }) => title ?? []);
}

describe('linking from raw text', () => {
  it.each([
    ['York', 'She took the subway across New York to Brooklyn.', 'New York City'],
    ['York', 'The laws of the State of New York govern this lease.', 'New York (state)'],
    ['Washington', 'Apples grow well in the state of Washington.', 'Washington (state)'],
    ['Continental', 'The German tyre maker Continental cut its forecast.', 'Continental AG'],
    ['Amazon', 'Amazon reported higher sales on Thursday.', 'Amazon (company)'],
    ['Delta', 'Delta cancelled 300 flights from Atlanta.', 'Delta Air Lines'],
    ['Apple', 'Shares of Apple fell after the iPhone launch.', 'Apple Inc.'],
    ['Paris', 'He was born in Paris, Texas.', 'Paris, Texas'],
    ['Georgia', 'Protesters in Tbilisi want Georgia to hold new elections.', 'Georgia (country)'],
    ['Mercury', 'The planet Mercury has no moons.', 'Mercury (planet)'],
    ['French', 'She answered in French.', 'French language'],
    ['Spain', 'Wayne Rooney scored twice against Spain.', 'Spain national football team'],
    ['Merkel', 'Mrs. Merkel declined to comment.', 'Angela Merkel'],
  ])('links %s in %j', async (word, text, title) => {
    expect(await titlesOver(word, text)).toEqual([title]);
  });

  it.each([
    ['Amazon', 'We paddled for nine days along the Amazon.', 'Amazon (company)'],
    ['Delta', 'Rice farmers in the Delta lost their crop to the flood.', 'Delta Air Lines'],
    ['Jordan', 'Mr. Jordan signed the lease.', 'Jordan'],
    ['Apple', 'Apple pie is on the menu.', 'Apple Inc.'],
  ])('does not take %s in %j for %s', async (word, text, title) => {
    expect(await titlesOver(word, text)).not.toContain(title);
  });
});

it('keeps a titled surname a person beside the firm of that name', async () => {
  const text = 'Dell Technologies raised its forecast. Mr Dell was pleased.';
  const { links } = await annotate(tokenise(text), ['links'], options);
  expect(links!.at(-1)!.types).toContain('Person');
});
