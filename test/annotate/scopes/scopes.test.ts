import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { predict } from '../../../src/annotate/model/predict.js';
import { findScopes } from '../../../src/annotate/scopes.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import { sectionsOf } from '../../../src/document/sections.js';
import type { Cue, Scope } from '../../../src/document/types.js';
import { findStructure } from '../../../src/input/structure/find-structure.js';

const MARK = /(?<=^|[\s(])[-~^=](?=[\p{L}$])/gu;

async function scopesOf(text: string, cues: Cue[] = []) {
  const doc = tokenise(text);
  const sections = () => sectionsOf(doc.words, findStructure(doc));
  const cueOf = findScopes({ ...doc, ...(await predict(doc)) }, cues, sections);
  const byWord = (scope: Scope) => doc.words.map((at) => cueOf(scope, at));
  return { ...doc, byWord, negated: byWord('negated'), hypothetical: byWord('hypothetical') };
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

/** The text again, with + before each marked word that lies in the scope, and = before the others. */
async function remarkedFor(scope: Scope, marked: string, cues?: Cue[]): Promise<string> {
  const { words, byWord } = await scopesOf(marked.replace(/[+=]/g, ''), cues);
  const inScope = byWord(scope);
  let marksBefore = 0;
  return marked.replace(/[+=]/g, (_, offset: number) => {
    const start = offset - marksBefore++;
    return inScope[words.rows().findIndex((word) => word.start === start)] ? '+' : '=';
  });
}

describe('context', () => {
  it.each<[Scope, string]>([
    ['conditional', 'She has a =cough. Return if +fever develops.'],
    ['conditional', 'Take =ibuprofen as needed for +pain.'],
    ['conditional', 'Should he develop a +rash, stop the =penicillin.'],
    ['conditional', 'Possible =pneumonia. I do not know if it is =flu.'],
    ['conditional', 'RETURN PRECAUTIONS: +Fever, +vomiting.\n\nPLAN: =Rest.'],
    ['uncertain', 'Possible +pneumonia. Return if =fever develops.'],
    ['uncertain', '+Embolism cannot be excluded.'],
    ['uncertain', 'She wants to lose =weight.'],
    ['uncertain', 'DIFFERENTIAL DIAGNOSIS: +Asthma, +croup.'],
    ['historical', 'A man with a history of +asthma and +gout presents with a =cough.'],
    ['historical', 'A three-day history of =fever.'],
    ['historical', 'Her history is significant for +diabetes.'],
    ['historical', 'Her history is significant for having had a +fracture.'],
    ['historical', 'He had a +stroke in 1998 and a +fracture two years ago.'],
    ['historical', 'He had a previous +stroke and now has =pneumonia.'],
    ['historical', 'The =lease will end in 2031.'],
    [
      'historical',
      'HISTORY OF PRESENT ILLNESS: =Cough.\n\nPAST MEDICAL HISTORY: +Gout.\n\nPLAN: =Rest.',
    ],
    ['someone_else', 'Her mother had +diabetes, but she has only =asthma.'],
    ['someone_else', 'His father died of a +stroke.'],
    ['someone_else', 'Brother with +epilepsy.'],
    ['someone_else', 'She has a sister who has +lupus.'],
    ['someone_else', 'There is +glaucoma in her father.'],
    ['someone_else', "She has =insomnia since her husband's +stroke."],
    ['someone_else', 'Family history is positive for +cancer.'],
    ['someone_else', 'His mother says that he has a =fever.'],
    ['someone_else', 'Her mother noticed a =rash.'],
    ['someone_else', 'Brought in by his daughter with =confusion.'],
    ['someone_else', 'FAMILY HISTORY: +Gout. The patient has =asthma.\n\nEXAM: =Wheeze.'],
  ])('%s: %s', async (scope, marked) => {
    expect(await remarkedFor(scope, marked)).toBe(marked);
  });

  it.each<[Scope, string, string, Cue['kind']]>([
    ['conditional', 'Ring lest a +fever start.', 'lest', 'conditional_next'],
    ['uncertain', 'Query +sepsis.', 'query', 'uncertain_next'],
    ['historical', 'She had +measles long since.', 'long since', 'historical_previous'],
    ['historical', 'OLD PROBLEMS: +Gout.', 'old problems', 'historical_heading'],
    ['someone_else', 'The donor had +hepatitis.', 'donor', 'other_person'],
  ])("takes a program's cue for %s: %s", async (scope, marked, phrase, kind) => {
    expect(await remarkedFor(scope, marked, [{ phrase, kind }])).toBe(marked);
    expect(await remarkedFor(scope, marked)).not.toBe(marked);
  });
});
