import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { predict } from '../../../src/annotate/model/predict.js';
import { findScopes } from '../../../src/annotate/scopes.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import type { Cue } from '../../../src/document/types.js';

const MARK = /(?<=^|[\s(])[-~^=](?=[\p{L}$])/gu;

async function scopesOf(text: string, cues: Cue[] = []) {
  const doc = tokenise(text);
  return { ...doc, ...findScopes({ ...doc, ...(await predict(doc)) }, cues) };
}

/** The text again, with each mark replaced by the one that was found. */
async function remarked(marked: string, cues?: Cue[]): Promise<string> {
  const text = marked.replace(MARK, '').replaceAll('⏎', '\n');
  const { words, negated, hypothetical } = await scopesOf(text, cues);
  let marksBefore = 0;
  return marked.replace(MARK, (_, offset: number) => {
    const start = offset - marksBefore++;
    const at = words.rows().findIndex((word) => word.start === start);
    return '=-~^'[(negated[at] ? 1 : 0) + (hypothetical[at] ? 2 : 0)]!;
  });
}

describe('the built-in cues', () => {
  const cases = readFileSync(new URL('cases.txt', import.meta.url), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith('# '));

  it.each(cases)('%s', async (marked) => {
    expect(marked).toMatch(MARK);
    expect(await remarked(marked)).toBe(marked);
  });

  it('gives the nearest cue, with all its words', async () => {
    const { negated } = await scopesOf('No fever, negative for flu.');
    expect([negated[1], negated[5]]).toEqual([
      { from: 0, to: 1 },
      { from: 3, to: 5 },
    ]);
  });

  it('reads an empty text, and one of nothing but cues', async () => {
    expect((await scopesOf('')).negated).toEqual([]);
    const { words, negated } = await scopesOf('not if no ruled out : ? '.repeat(100));
    expect(negated).toHaveLength(words.length);
  });
});

describe("a program's cues", () => {
  it.each<[string, string, Cue['kind']]>([
    ['The soup is SANS -nuts.', 'sans', 'negates_next'],
    ['They waived the -fee.', 'waive', 'negates_next'],
    ['We crossed the -fee off.', 'cross * off', 'negates_next'],
    ['The -fee was waived.', 'waived', 'negates_previous'],
    ['We budget for a ~flood.', 'budget for', 'supposes_next'],
    ['The ~merger is pending.', 'pending', 'supposes_previous'],
    ['No -fever versus =cough.', 'versus', 'ends_scope'],
    ['We sell no frills =flights.', 'no frills', 'no_cue'],
    ['You should =rest.', 'should', 'no_cue'],
  ])('%s', async (marked, phrase, kind) => {
    expect(await remarked(marked, [{ phrase, kind }])).toBe(marked);
    expect(await remarked(marked)).not.toBe(marked);
  });

  it('ignores an empty phrase', async () => {
    expect(await remarked('A =cough.', [{ phrase: ' ', kind: 'negates_next' }])).toBe('A =cough.');
  });
});
