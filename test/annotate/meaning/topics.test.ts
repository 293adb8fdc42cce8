import { describe, expect, it, vi } from 'vitest';
import { findTopics } from '../../../src/annotate/meaning/topics.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import type { Entity } from '../../../src/document/types.js';

vi.mock('../../../src/knowledge/base/entity-context.js', () => ({
  entityContexts: (titles: string[]) =>
    titles.map((title) => (title === 'Ada Okafor' ? ['Association football'] : [])),
}));

type Mention = Partial<Entity> & { token: string };

function about(text: string, mentions: Mention[] = []) {
  const doc = tokenise(text);
  const entities = mentions.map(({ token, ...entity }): Entity => {
    const from = doc.words.rows().findIndex((word) => word.token === token);
    const plain = { label: token, types: [], freebaseTypes: [], confidence: 5, relevance: 0.5 };
    return { from, to: from + 1, ...plain, ...entity };
  });
  const found = findTopics({ ...doc, entities }, { dataFolder: 'unused' });
  const [topics, coarse] = [found.topics, found.coarseTopics].map((list) =>
    list.map(({ label }) => label),
  );
  return { topics: topics!, coarse: coarse!, scores: found.topics.map(({ score }) => score) };
}

const MATCH_REPORT = `Leeds came from behind to beat Norwich 3-2 on Saturday. The visitors led at
half-time through a header from a corner and a disputed penalty, but their goalkeeper was sent off
on the hour. The striker, who turned down a move to a bank's sponsored side and was driven to the
ground by taxi, scored twice in stoppage time. "The lads never gave up," the manager said.`;

describe('findTopics', () => {
  it('knows a match report that never names its sport', () => {
    const { topics, coarse, scores } = about(MATCH_REPORT);
    expect(topics).toContain('Association football');
    expect(topics.filter((label) => /Rugby|American|Bank|Taxi/.test(label))).toEqual([]);
    expect(coarse).toEqual(['Sports', 'Leisure']);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(scores.every((score) => score > 0 && score <= 1)).toBe(true);
  });

  it('keeps to the subject of a very long text', () => {
    const { topics } = about(`${`${MATCH_REPORT}\n\n`.repeat(200)}He has a mortgage and a violin.`);
    expect(topics).toContain('Association football');
    expect(topics.filter((label) => /Mortgage|Violin/.test(label))).toEqual([]);
  });

  it.each([
    [
      'Wales scored three tries, won every scrum and kicked two penalties.',
      'Rugby football',
      'Association football',
    ],
    [
      'The football team lost its quarterback after one touchdown.',
      'American football',
      'Association football',
    ],
    ['football', 'Association football', 'American football'],
    ['The blood bank needs more donors.', 'Blood transfusion', 'Banking'],
    ['We sat on the bank of the river and watched the ducks.', 'River', 'Banking'],
    ['nba, lakers, celtics', 'National Basketball Association', 'Ice hockey'],
  ])('%j is about %s and not %s', (text, wanted, refused) => {
    const { topics } = about(text);
    expect(topics).toContain(wanted);
    expect(topics).not.toContain(refused);
  });

  it('reads a list of keywords, and brings the broader topics', () => {
    const { topics, coarse } = about('credit card offers,balance transfer,low apr');
    expect(topics).toEqual(
      expect.arrayContaining(['Credit cards', 'Banking', 'Finance', 'Business']),
    );
    expect(coarse).toEqual(['Business']);
  });

  it('finds two topics in one sentence', () => {
    const { topics } = about(
      'Brazil won the football gold medal at the Olympics after extra time.',
    );
    expect(topics).toEqual(expect.arrayContaining(['Association football', 'Olympic Games']));
  });

  it('keeps a topic that only the headline names', () => {
    const { topics } = about(`Olympic semi-final\n\n${MATCH_REPORT}\n\n${MATCH_REPORT}`);
    expect(topics).toEqual(expect.arrayContaining(['Association football', 'Olympic Games']));
  });

  it.each(['', '?!', 'Hello, how are you?', '__proto__ zqxvk'])('finds none in %j', (text) => {
    expect(about(text).topics).toEqual([]);
  });

  it("learns from a linked entity's field", () => {
    const text = 'Okafor scored again on Saturday.';
    expect(about(text).topics).not.toContain('Association football');
    const { topics } = about(text, [{ token: 'Okafor', title: 'Ada Okafor' }]);
    expect(topics).toEqual(expect.arrayContaining(['Association football', 'Ada Okafor']));
  });

  it('leaves out entities that matter little', () => {
    const { topics } = about('OSLO (Reuters) - Italian pilots met in Lyon and Porto.', [
      { token: 'OSLO', title: 'Oslo' },
      { token: 'Reuters', title: 'Reuters' },
      { token: 'Italian', title: 'Italy', types: ['Country'] },
      { token: 'Lyon', title: 'Lyon' },
      { token: 'Porto', title: 'Porto', relevance: 0.2 },
    ]);
    expect(topics.filter((label) => /Oslo|Reuters|Italy|Lyon|Porto/.test(label))).toEqual(['Lyon']);
  });

  it('does not read the name of a product or a firm as a word', () => {
    const text = 'My Golf needs a new clutch.';
    expect(about(text).topics).toContain('Golf');
    const car = { token: 'Golf', title: 'Volkswagen Golf', types: ['Product'] };
    expect(about(text, [car]).topics).not.toContain('Golf');
    expect(about(text, [car]).coarse).not.toContain('Sports');
  });

  it("does not read a person's name as a word", () => {
    const text = 'Thank you, Mr Cricket.';
    expect(about(text).topics).toContain('Cricket');
    expect(about(text, [{ token: 'Cricket', types: ['Person'] }]).topics).toEqual([]);
  });
});
