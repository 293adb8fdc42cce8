import { describe, expect, it } from 'vitest';
import { readCategories } from '../../../src/knowledge/classifiers/read-categories.js';

const golf = { categoryId: '7', label: 'Golf', query: 'concept("golf")' };

describe('readCategories', () => {
  it.each([
    JSON.stringify([golf]),
    `${JSON.stringify(golf)}\n${JSON.stringify({ ...golf, categoryId: 7 })}\n`,
    '7,Golf,concept("golf")',
    '\n7;Golf;"concept(""golf"")"\r\n;;\r\n',
    'My desks\nQuery\tLabel\tID\nconcept("golf")\tGolf\t7',
    'categoryId,label,query\n7,Golf,concept("golf")',
  ])('reads %j', async (text) => {
    expect(await readCategories(text, 'desks')).toEqual([golf]);
  });

  it('reports every fault with its line', async () => {
    const text =
      "1,A,concept('a')\n2,B,golf\n,C,concept('c')\n1,D,concept('d')\n5,E,or(concept('a'),concept('b'))";
    await expect(readCategories(text, 'x.csv')).rejects.toThrow(
      /^x.csv, line 2: Expected concept.*\n.*line 3: .*no id.*\n.*line 4: .*used at line 1.*\n.*line 5: .*quotes/,
    );
  });

  it("reads IPTC's JSON without its retired and unlabelled concepts", async () => {
    const concept = (id: string, label: string, parent?: string) => ({
      uri: `http://cv.iptc.org/newscodes/mediatopic/${id}`,
      prefLabel: label ? { 'en-GB': label } : {},
      broader: parent ? [`medtop:${parent}`] : [],
    });
    const read = (...conceptSet: object[]) => readCategories(JSON.stringify({ conceptSet }), 'x');
    const [top, ...others] = await read(
      concept('1', 'sport'),
      concept('2', '', '1'),
      concept('3', 'golf', '2'),
      { ...concept('4', 'jousting', '1'), retired: '2020-01-01' },
    );
    expect(top!.query).toContain("concept('football')");
    expect(others).toEqual([
      { categoryId: '3', label: 'sport>golf', query: "concept('sport>golf')" },
    ]);
    await expect(read(concept('1', 'a', '2'), concept('2', 'b', '1'))).rejects.toThrow('circle');
    await expect(read({ uri: '1', prefLabel: { fr: 'golf' } })).rejects.toThrow('English');
  });

  it.each([
    [
      'IAB Code\tTier\tIAB Category\nIAB17\tTier 1\tSports\nIAB17-1\tTier 2\tDarts',
      ['Sports', 'Sports>Darts'],
    ],
    [
      'Title\t\t\nUnique ID\tParent\tName\tTier 1\tTier 2\n1\t\tPets\t\t\n2\t1\tCats\tPets\tCats\n' +
        '3\t1\tDogs\tPets\t\n4\t\tContent Language\tContent Language\t',
      ['Pets', 'Pets>Cats', 'Pets>Dogs'],
    ],
  ])("reads the subjects in IAB's table %#", async (text, labels) => {
    expect((await readCategories(text, 'x.tsv')).map(({ label }) => label)).toEqual(labels);
  });
});
