import { describe, expect, it } from 'vitest';
import { findEntailments } from '../../../src/annotate/meaning/entailments.js';
import { findKinds } from '../../../src/annotate/meaning/kinds.js';
import { findSenses } from '../../../src/annotate/meaning/senses.js';
import { Words } from '../../../src/document/words.js';
import { parsed } from './parsed.js';

function read(sentence: string, token: string) {
  const tree = parsed(sentence);
  const doc = { ...tree, senses: findSenses(tree) };
  const at = doc.words.rows().findIndex((word) => word.token === token);
  const entailments = findEntailments(doc).filter(({ position }) => position === at);
  return {
    senses: doc.senses[at]!,
    kinds: findKinds(doc)[at]!,
    entailments,
    entailed: entailments.map(({ entailed }) => entailed),
  };
}

const RIVER_BANK =
  'Ducks/NNS/1/nsubj nest/VBP/-1/root on/IN/5/case the/DT/5/det river/NN/5/compound bank/NN/1/obl';
const BOUGHT = 'Initech/NNP/1/nsubj bought/VBD/-1/root Globex/NNP/1/obj';
const TOOK_OVER = 'Initech/NNP/1/nsubj took/VBD/-1/root over/RP/1/compound:prt Globex/NNP/1/obj';
const has = (noun: string) => `She/PRP/1/nsubj has/VBZ/-1/root ${noun}/NN/1/obj`;

describe('findSenses', () => {
  it('chooses by context', () => {
    const lent = 'The/DT/1/det bank/NN/2/nsubj lent/VBD/-1/root money/NN/2/obj';
    const muddy =
      'Ducks/NNS/1/nsubj left/VBD/-1/root the/DT/3/det bank/NN/1/obj of/IN/6/case the/DT/6/det river/NN/3/nmod';
    expect(read(lent, 'bank').senses[0]!.synset).toBe('depository_financial_institution.n.01');
    expect(read(muddy, 'bank').senses[0]!.synset).toBe('bank.n.01');
  });

  it("chooses by a verb's complement", () => {
    const best = (sentence: string) => read(sentence, 'left').senses[0]!.synset;
    const left = 'It/PRP/1/nsubj left/VBD/-1/root';
    expect(best(left)).toBe('leave.v.01');
    expect(best(`${left} him/PRP/1/obj so/JJ/1/xcomp`)).toBe('leave.v.03');
  });

  it('gives probabilities, best first', () => {
    const scores = read(BOUGHT, 'bought').senses.map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(scores.reduce((sum, score) => sum + score)).toBeCloseTo(1, 1);
  });

  it("puts a compound's senses on its head", () => {
    const { senses } = read('a/DT/2/det credit/NN/2/compound card/NN/-1/root', 'card');
    expect(senses).toEqual([{ synset: 'credit_card.n.01', score: 1 }]);
  });

  it('gives none to function words and unknown ones', () => {
    expect(read(RIVER_BANK, 'on').senses).toEqual([]);
    expect(read(has('constructorx'), 'constructorx').senses).toEqual([]);
  });

  it('tells a name from a common noun', () => {
    const sold = (name: string, tag: string) =>
      read(`${name}/${tag}/1/nsubj sells/VBZ/-1/root`, name);
    expect(sold('Apple', 'NNP').senses).toEqual([]);
    expect(sold('Turkey', 'NNP').kinds).toContain('country');
    expect(sold('turkey', 'NN').kinds).not.toContain('country');
  });

  it('reads an empty document', () => {
    expect(findSenses({ text: '', words: Words.of([]), sentences: [], syntax: [] })).toEqual([]);
  });
});

describe('findEntailments', () => {
  it.each([
    ['bought', BOUGHT],
    ['purchased', BOUGHT.replace('bought', 'purchased')],
    ['took', TOOK_OVER],
    ['took', 'Initech/NNP/1/nsubj took/VBD/-1/root Globex/NNP/1/obj over/RP/1/compound:prt'],
    [
      'took',
      'The/DT/1/det firm/NN/2/nsubj took/VBD/-1/root over/IN/4/case Globex/NNP/2/obl in/IN/7/case a/DT/7/det merger/NN/2/obl',
    ],
    [
      'taken',
      'Globex/NNP/2/nsubj:pass was/VBD/2/aux:pass taken/VBN/-1/root over/RP/2/compound:prt by/IN/5/case Initech/NNP/2/obl',
    ],
    ['acquisition', 'the/DT/1/det acquisition/NN/-1/root'],
  ])('%s entails acquire (%#)', (token, sentence) => {
    expect(read(sentence, token).entailed).toContain('acquire');
  });

  it('leaves remote senses out', () => {
    expect(read(BOUGHT, 'bought').entailed).not.toContain('bribe');
    const coup =
      'Rebels/NNS/1/nsubj took/VBD/-1/root over/RP/1/compound:prt the/DT/4/det town/NN/1/obj by/IN/6/case force/NN/1/obl';
    expect(read(coup, 'took').entailed).not.toContain('acquire');
  });

  it.each([
    ['snored', 'sleep'],
    ['killed', 'die'],
    ['purchased', 'buy'],
  ])('%s entails %s', (verb, entailed) => {
    expect(read(`He/PRP/1/nsubj ${verb}/VBD/-1/root it/PRP/1/obj`, verb).entailed).toContain(
      entailed,
    );
  });

  it('gives every word its own lemma, and a phrase its own too', () => {
    expect(read(RIVER_BANK, 'on').entailments).toEqual([
      { position: 2, entailed: 'on', priorScore: 1, contextScore: 1, score: 1 },
    ]);
    expect(read(TOOK_OVER, 'took').entailed.slice(0, 2)).toEqual(['take', 'take over']);
  });

  it('gives a handful, each once', () => {
    const { entailed } = read(has('flu'), 'flu');
    expect(new Set(entailed).size).toBe(entailed.length);
    expect(entailed.length).toBeLessThanOrEqual(7);
  });
});

describe('findKinds', () => {
  it.each(['flu', 'asthma', 'cancer', 'malaria'])('%s is a disease', (noun) => {
    const { kinds } = read(has(noun), noun);
    expect(kinds[0]).toBe(noun);
    expect(kinds).toContain('disease');
  });

  it('follows the sense, not the word', () => {
    const { kinds } = read('a/DT/2/det hot/JJ/2/amod dog/NN/-1/root', 'dog');
    expect(kinds).toContain('food');
    expect(kinds).not.toContain('animal');
  });
});
