import { describe, expect, test } from 'vitest';
import { parseEntry, parseSettings } from '../../src/knowledge/dictionaries/entries.js';
import { DEFAULT_OWNER, openStore } from '../../src/store/open-store.js';
import { scratchFolder } from '../store/scratch-folder.js';
import { runRules, valuesOf } from '../support/run-rules.js';

const NEWS =
  'Globex Corp hired Jane Hale in May. The company said that she would run its bank. ' +
  'It is unclear when Ms Hale will start. Globex has bought a factory, and the factory is old.';

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const found = async (rule, text = NEWS, more = {}, options = {}) =>
    valuesOf(await runRules(rule, text, { engine, ...more }, options));

  test.each([
    ['r(E) :- token(W, its), refers_to(W, E).', ['Globex Corp']],
    ["r(E) :- mention(S, 'Ms Hale'), refers_to(S, E).", ['Jane Hale']],
    ["r(E) :- mention(S, 'The company'), refers_to(S, E).", ['Globex Corp']],
    ["r(E) :- entity_matched_text(Short, 'Globex'), refers_to(Short, E).", ['Globex Corp']],
    ["r(W) :- entity_matched_text(E, 'Jane Hale'), refers_to(W, E).", ['Jane', 'she', 'Hale']],
    ["r(E) :- token(W, 'It'), refers_to(W, E).", []],
    ["r(E) :- mention(S, 'run its bank'), refers_to(S, E).", []],
    ['r(E) :- refers_to(nothing, E).', []],
    ['r(E) :- sequence(refers_to(_, E), said).', ['Globex Corp']],
    ['r(B) :- sequence(a, token(A, factory)), same_referent(A, B).', ['factory']],
    ['r(A) :- sequence(a, token(B, factory)), same_referent(A, B).', ['factory']],
    ['r(A) :- token(A, she), token(B, its), same_referent(A, B).', []],
    ["r(A) :- token(A, she), entity_matched_text(E, 'Jane Hale'), same_referent(A, E).", ['she']],
  ])('%s', async (rule, expected) => {
    expect(await found(rule)).toEqual(expected);
  });

  test.each([
    ['"We will grow," Globex Corp said.', 'We', ['Globex Corp']],
    [
      '"We will grow," said Jane Hale, the chairman of Globex Corp, on Monday.',
      'We',
      ['Globex Corp'],
    ],
    ['Jane Hale resigned. "I am tired," she said.', 'I', ['Jane Hale']],
    ['"We will win," Jane Hale said.', 'We', []],
    ['Globex Corp said little. We doubt that.', 'We', []],
  ])('%s', async (text, word, expected) => {
    expect(await found(`r(E) :- token(W, '${word}'), refers_to(W, E).`, text)).toEqual(expected);
  });

  test('the subject of a story is more salient than a name in passing', async () => {
    const text = `${NEWS} The company, which competes with Initech, did not comment.`;
    const scoreOf = async (name) =>
      Number((await found(`r(S) :- entity_matched_text(E, '${name}'), salience(E, S).`, text))[0]);
    const [subject, aside] = [await scoreOf('Globex Corp'), await scoreOf('Initech')];
    expect(subject).toBeGreaterThan(2 * aside);
    expect(subject).toBeLessThanOrEqual(1);
    expect(await scoreOf('Globex')).toBe(subject);
  });

  test('a dictionary adds its entry to the name, and changes nothing else', async () => {
    const data = scratchFolder();
    const dictionaries = (await openStore(data)).dictionaries(DEFAULT_OWNER);
    await dictionaries.put('clients', parseSettings({}), [
      parseEntry({ id: 'g1', text: 'Globex' }, 0),
    ]);
    const withList = (rule) => found(rule, NEWS, { dictionaries: ['clients'] }, { data });
    const its = 'token(W, its), refers_to(W, E)';
    expect(await withList(`r(Id) :- ${its}, entity_dictionary(E, clients, Id).`)).toEqual(['g1']);
    expect(await withList(`r(E) :- ${its}, entity_type(E, 'Company').`)).toEqual(['Globex Corp']);
  });
});
