import { expect, it } from 'vitest';
import { tokenise } from '../../../src/annotate/words/tokenise.js';

it.each([
  ['The pt. was seen and sent home.', 1],
  ['It falls under subsec. 12 of the Act.', 1],
  ['Please pay inv. 2291 by Friday.', 1],
  ['She joined Yahoo! in 2004.', 1],
  ['She joined Yahoo! The pay was good.', 2],
  [
    'Neoax Inc said it bought\nRexnord and its Fairfield Manufacturing Co for 70.5 mln dlrs\ncash.',
    1,
  ],
  [
    'The brewer said that it had made an offer for Carling Ltd.\n    Elders earlier said it would not bid for the whole firm.',
    2,
  ],
  ['I paid on Friday. the parcel never came.', 2],
  ['A bomb went off in Kunduz. 12 people died.', 2],
  ['He has a history of MS. He walks with a stick.', 2],
])('counts the sentences of %s', (text, count) => {
  expect(tokenise(text).sentences).toHaveLength(count);
});

it.each([
  ['Run:ai, Kuehne+Nagel, E*Trade', 'Run:ai , Kuehne+Nagel , E*Trade'],
  ['Note:the aspirin+heparin *is*not USD115', 'Note : the aspirin + heparin * is * not USD 115'],
])('cuts %s', (text, tokens) => {
  expect(tokenise(text).words.tokens().join(' ')).toBe(tokens);
});

it.each([
  ['She is singing.', 2, 'sing'],
  ['The singing was loud.', 1, 'singing'],
  ['The dog bit him.', 2, 'bite'],
  ['It is a bit late.', 3, 'bit'],
  ['The thunder scared the horses.', 2, 'scare'],
  ['He sat, happily reading.', 4, 'read'],
  ['They plan to found a school.', 3, 'found'],
])('finds the lemma in %s', (text, at, lemma) => {
  expect(tokenise(text).words.lemma(at)).toBe(lemma);
});
