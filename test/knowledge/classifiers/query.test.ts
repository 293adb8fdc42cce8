import { describe, expect, it } from 'vitest';
import { conceptQuery, parseQuery } from '../../../src/knowledge/classifiers/query.js';

const concept = (...path: string[]) => ({ kind: 'concept', path });

describe('parseQuery', () => {
  it('reads paths, combinations, and any quotes, case and spacing', () => {
    expect(
      parseQuery(` AND ( concept('sport > golf'),\nnot(or(concept("a'b"), concept(‘c’))) ) `),
    ).toEqual({
      kind: 'and',
      parts: [
        concept('sport', 'golf'),
        { kind: 'not', parts: [{ kind: 'or', parts: [concept("a'b"), concept('c')] }] },
      ],
    });
  });

  it('reads back what conceptQuery writes', () => {
    expect(parseQuery(conceptQuery(["Gov't", 'a\\b']))).toEqual(concept("Gov't", 'a\\b'));
  });

  it.each([
    ['golf', /Expected concept.* character 1 /],
    ['concept(golf)', /in quotes.* character 9 /],
    ["concept('golf)", /never closed/],
    ["concept('golf'", /Expected "\)".*the end/],
    ["concept('')", /cannot be empty/],
    ["concept('a>')", /each side/],
    ["concept('men's golf')", /backslash/],
    ['or()', /Expected concept/],
    ["not(concept('a'), concept('b'))", /not takes one query/],
    ["concept('a') or concept('b')", /Combine queries as or\(A, B\)/],
    ['not('.repeat(100_000), /limit of 32 levels/],
  ])('explains fault %#', (query, message) => {
    expect(() => parseQuery(query)).toThrow(message);
  });
});
