import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { folderForFile } from '../store/scratch-folder.js';
import { PACKS } from '../support/programs.js';
import { run } from '../support/run-rules.js';
import { localCorpus } from './local.js';

const DOCUMENTS = [
  ['Apple bought Beats for $3 billion. Tim Cook was pleased.', { desk: 'business', rank: 1 }],
  ["She cannot take 5mg; we don't know why. Call +44 20 7946 0958.", { desk: ['health', 'home'] }],
  [
    'The goalkeeper kicked the ball and the striker scored a goal in the football match.',
    { rank: 2.5 },
  ],
  ['Acme Ltd. sold the CAFÉ in New\nYork on 3 May 2021. It’s the third sale.', {}],
  ['<p>Cats saw <b>2012</b> mice.</p>', {}, { cleanup: 'stripTags' }],
].map(([text, metadata, more], index) => ({
  id: `d${index}`,
  text,
  metadata,
  language: 'eng',
  ...more,
}));

const OWN = `
verb(W, L) :- lemma(W, L).
pet(cat). pet(mouse).
deal(W) :- verb(W, buy).
deal(W) :- verb(W, sell).
loop(W) :- lemma(W, kick).
loop(W) :- lemma(W, ball), !, lemma(goal).
pattern(place, ['New', 'York']).
pattern(place, lower(café)).
pattern(either(A), or(A, match)).`;

const GOALS = [
  ...['buy', 'cat', 'absent', 'see', 'not'].map((lemma) => `lemma(_, ${lemma})`),
  ...[
    "token('Apple')",
    'token(2012)',
    "token(_, '''s')",
    'lower(café)',
    'stem(goalkeep)',
    'lemma_overlap(_, kick)',
  ],
  ...['cannot', "'5 mg'", `"don't know"`, "'acme ltd'", "['new york', zebra]", "'$'"].map(
    (phrase) => `mention(${phrase})`,
  ),
  ...["'Money'", "'Person'", "'Date'", "'Phone'", "'Ordinal'"].map(
    (type) => `entity_type(_, ${type})`,
  ),
  ...["entity('Apple Inc.')", "topic('Association football')", "coarse_topic('Sports')"],
  ...[
    'meta(desk, health)',
    'meta(rank, _)',
    'meta(rank, 2.5)',
    'meta(given, yes)',
    'meta(_, business)',
  ],
  ...[
    'deal(_)',
    'loop(_)',
    'pet(P), lemma(_, P)',
    'member(M, [ball, zebra]), verb(_, M)',
    'L = sell, lemma(L)',
  ],
  ...[
    'sequence(the, optional(zebra), ball)',
    'sequence(pattern(place))',
    'sequence(pattern(either(zebra)))',
  ],
  ...[
    'sequence(not(zebra), lemma(mouse))',
    'sequence(not_preceded_by(zebra), one_or_more(or(goal, sale)))',
  ],
  ...['sequence(pet(_))', 'atom_concat(lem, ma, N), G =.. [N, _, cat], G', 'noun_phrase(_, _)'],
];

const { body } = fc.letrec((tie) => {
  const [one, two] = [tie('body'), fc.tuple(tie('body'), tie('body'))];
  return {
    body: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(...GOALS),
      two.map(([a, b]) => `(${a}), (${b})`),
      two.map(([a, b]) => `or((${a}), (${b}))`),
      fc.tuple(one, two).map(([a, [b, c]]) => `( (${a}) -> (${b}) ; (${c}) )`),
      fc
        .tuple(
          fc.constantFrom(
            'not (G)',
            'count((G), 0)',
            'once((G))',
            'ignore((G))',
            'findall(x, (G), [])',
            'setof(x, (G), _)',
            'forall((G), fail)',
            'write(a), (G)',
          ),
          one,
        )
        .map(([around, inner]) => around.replace('G', () => inner)),
    ),
  };
});

const corpus = localCorpus('mixed', folderForFile());
beforeAll(() => corpus.add(DOCUMENTS));

const withoutTime = ({ time: _, ...rest }) => rest;

async function expectSame(request) {
  const { response } = await corpus.query({ ...request, everyDocument: true });
  const analysed = [];
  for (const { id, metadata, ...document } of DOCUMENTS)
    analysed.push({
      id,
      ...(await run({ ...request, ...document, metadata: { ...request.metadata, ...metadata } })),
    });
  expect(response.documents.map(withoutTime)).toEqual(analysed.map(withoutTime));
  return response.totals;
}

test('a query gives the records of analyze, and skips documents while doing so', async () => {
  const sums = { documents: 0, searched: 0, matched: 0 };
  const examples = GOALS.map((goal) => [[goal]]);
  await fc.assert(
    fc.asyncProperty(fc.array(body, { minLength: 1, maxLength: 2 }), async (bodies) => {
      const rules = bodies.map((each, index) => `r${index} :- ${each}.\n`).join('') + OWN;
      const totals = await expectSame({
        rules,
        extractors: bodies.map((_, index) => `r${index}`),
        metadata: { given: 'yes' },
      });
      for (const key of Object.keys(sums)) sums[key] += totals[key];
    }),
    { seed: 18, numRuns: examples.length + 40, examples },
  );
  expect(sums.matched).toBeGreaterThan(sums.documents / 10);
  expect(sums.searched).toBeLessThan(sums.documents * 0.7);
});

test.each(PACKS)('so it does for $name', ({ rules }) => expectSame({ rules }));

test('and for extractors, explanations of a rule that fails, and redaction', async () => {
  await expectSame({ extractors: ['entities', 'dependency-trees', 'topics'] });
  await expectSame({ rules: "p(E) :- entity_type(E, 'Person').", redact: 'p' });
  const { response } = await corpus.query({ rules: 'r :- lemma(zebra).', explain: true });
  expect(
    response.documents.map(
      (each) => each.response.customAnnotationOutput.rules.r.explanation.whyNot.length,
    ),
  ).toEqual(DOCUMENTS.map(() => 1));
});

test.each([
  ['lemma(W, buy), upos(W, _)', 1],
  ["entity_type(W, 'Money')", 1],
  ['meta(desk, home), token(W, _)', 1],
  ['deal(W)', 2],
  ['sequence(capture(W, pattern(place)))', 1],
  ['token(W, _), not lemma(buy)', DOCUMENTS.length],
])('for %s the index leaves %d', async (goals, searched) => {
  const { response } = await corpus.query({ rules: `r(W) :- ${goals}.${OWN}`, extractors: 'r' });
  expect(response.totals.searched).toBe(searched);
});
