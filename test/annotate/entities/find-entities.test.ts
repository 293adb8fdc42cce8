import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { findLinks } from '../../../src/annotate/entities/find-links.js';
import { entitiesOf as viewOf } from '../../../src/annotate/entities/view.js';
import type { Value } from '../../../src/document/types.js';
import { EMPTY_DATA_FOLDER } from '../../knowledge/base/folders.js';
import { markedText } from './marked-text.js';

function findEntities(marked, values, options) {
  const doc = { ...marked, values, dictionaryMatches: [] };
  return viewOf({ ...doc, links: findLinks(doc, options) });
}

const options = { dataFolder: EMPTY_DATA_FOLDER };
const entitiesOf = (marked: string, values: Value[] = []) =>
  findEntities(markedText(marked), values, options);

const cases: { name: string; text: string; entities: string[] }[] = parse(
  readFileSync(new URL('cases.yaml', import.meta.url), 'utf8'),
);

describe('linking', () => {
  it.each(cases)('$name', ({ text, entities }) => {
    const doc = markedText(text);
    const found = findEntities(doc, [], options).map(({ from, to, title, label }) => {
      const written = doc.text.slice(doc.words.start(from), doc.words.end(to - 1));
      if (title) return `${written} > ${title}`;
      return label === written ? written : `${written} = ${label}`;
    });
    expect(found).toEqual(entities);
  });

  it('gives mentions that lie in the text, in order and apart, whatever the name finder says', () => {
    const word = fc.constantFrom(
      ...'Paris , Texas Mr. the New York of Bank America Inc. Obama ( ) US - 7 tennis . \ud800'.split(
        ' ',
      ),
    );
    const piece = fc.tuple(
      fc.constantFrom('', 'Person', 'Place', 'Company', 'Other'),
      fc.array(word, { minLength: 1, maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
        const doc = markedText(
          pieces
            .map(([kind, words]) => (kind ? `[${kind} ${words.join(' ')}]` : words.join(' ')))
            .join(' '),
        );
        fc.pre(doc.names.every(({ from, to }) => from >= 0 && from < to));
        let end = 0;
        for (const { from, to, confidence, relevance } of findEntities(doc, [], options)) {
          expect(from >= end && from < to && to <= doc.words.length).toBe(true);
          expect(confidence >= 0.5 && confidence <= 10 && relevance >= 0 && relevance <= 1).toBe(
            true,
          );
          end = to;
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('types and scores', () => {
  it('types an unknown name by its kind', () => {
    expect(entitiesOf('[Company Globex] grew.')).toEqual([
      {
        from: 0,
        to: 1,
        label: 'Globex',
        types: ['Agent', 'Organisation', 'Company'],
        freebaseTypes: [
          '/organization/organization',
          '/business/business_operation',
          '/business/employer',
        ],
        confidence: 0.5,
        relevance: 0,
      },
    ]);
  });

  it('types a linked name by its class, whatever the name finder took it for', () => {
    const [rooney] = entitiesOf('[Company Wayne Rooney] scored.');
    expect(rooney!.types).toEqual(['Agent', 'Person', 'Athlete', 'SoccerPlayer']);
    expect(rooney!.freebaseTypes).toEqual([
      '/people/person',
      '/sports/pro_athlete',
      '/soccer/football_player',
    ]);
  });

  it('takes a legal form to mean a company, where the base knows only of an organisation', () => {
    const [plain] = entitiesOf('They left [Company Ace Hardware] early.');
    const [formal] = entitiesOf('They left [Company Ace Hardware Corp.] early.');
    expect(plain).toMatchObject({ title: 'Ace Hardware', types: ['Agent', 'Organisation'] });
    expect(formal).toMatchObject({
      title: 'Ace Hardware',
      types: ['Agent', 'Organisation', 'Company'],
    });
  });

  it('is surer of a name that its context bears out', () => {
    const [alone] = entitiesOf('She left [Place Georgia].');
    const [supported] = entitiesOf('She left [Place Georgia] by way of [Place Tbilisi].');
    expect(supported!.confidence).toBeGreaterThan((alone?.confidence ?? 0) + 1);
  });

  it('finds what is named early and often more relevant', () => {
    const entities = entitiesOf(
      '[Place Japan] voted. Turnout in [Place Japan] was higher than in [Place Peru].',
    );
    expect(entities[0]!.relevance).toBe(entities[1]!.relevance);
    expect(entities[0]!.relevance).toBeGreaterThan(entities[2]!.relevance);
  });
});

describe('values', () => {
  it('labels a value by its value, or else by its text', () => {
    const values: Value[] = [
      { from: 1, to: 3, kind: 'Money', value: 9, unit: 'USD' },
      { from: 4, to: 5, kind: 'Date' },
    ];
    expect(entitiesOf('Pay nine dollars on [Event Monday]', values)).toMatchObject([
      { label: '9', types: ['Money'], value: 9, unit: 'USD', confidence: 0.5 },
      { label: 'Monday', types: ['Date'] },
    ]);
  });

  it('drops a value that is part of a name', () => {
    const entities = entitiesOf('[Person Theresa May] spoke', [{ from: 1, to: 2, kind: 'Date' }]);
    expect(entities.map(({ label }) => label)).toEqual(['Theresa May']);
  });
});
