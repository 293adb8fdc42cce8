import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  withChanged,
  withDocuments,
  withEdit,
  withExample,
  withMarksMoved,
  withoutDocument,
  withoutEarlier,
  withParts,
} from '../../src/workbench/model/acts.js';
import { copyOf, withCopy, withMarkedCopy } from '../../src/workbench/model/copies.js';
import { withSuggestion } from '../../src/workbench/model/lessons.js';
import { readSavedWork } from '../../src/workbench/model/saved-work.js';
import { partsOf } from '../../src/workbench/model/split.js';
import { undone } from '../../src/workbench/model/undo.js';
import { isAdrift } from '../../src/workbench/model/verdicts.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';

const shown = ({ documents, activeId }) => documents.find(({ id }) => id === activeId);
const pick = (list, number) => list[number % list.length];
const wordsIn = (text: string) => text.match(/w\d+z/g) ?? [];
const marksIn = ({ verdicts }) => verdicts.map(({ by }) => `mark ${by}`);
const workIn = (document) => [
  ...wordsIn(`${document.name} ${document.text}`),
  ...marksIn(document),
];
const workOf = ({ rules, options }) => wordsIn(`${rules} ${options.extractors}`);

/** Each thing that the user types is a word of its own, so all their work can be listed. */
function allWork(workspace) {
  return new Set(
    [workspace, ...workspace.earlier].flatMap(workOf).concat(workspace.documents.flatMap(workIn)),
  );
}

/** The order of a document's marks means nothing. */
function inOrder(workspace) {
  const documents = workspace.documents.map((document) => ({
    ...document,
    verdicts: document.verdicts.toSorted((a, b) => a.by.localeCompare(b.by)),
  }));
  return { ...workspace, documents };
}

function edited(workspace, change) {
  const { id, text } = shown(workspace);
  const after =
    text.slice(0, change.from) + (change.insert ?? '') + text.slice(change.to ?? change.from);
  return withEdit(workspace, id, {
    before: text,
    after,
    changes: ChangeSet.of(change, text.length),
  });
}

function marked(workspace, mark) {
  const { id, verdicts } = shown(workspace);
  return withChanged(workspace, id, { verdicts: [...verdicts, mark] });
}

/** Each gives the next workspace, whether it can be undone, and what the user chose to give up. */
const STEPS = {
  typeRules: (now, word) => ({
    next: { ...now, rules: `${now.rules}${word}.\n`, isUntouched: false },
  }),
  setOption: (now, word) => ({
    next: {
      ...now,
      isUntouched: false,
      options: { ...now.options, extractors: `${now.options.extractors} ${word}` },
    },
  }),
  typeText(now, word, number) {
    const gaps = [0, ...[...shown(now).text.matchAll(/\s/g)].map(({ index }) => index + 1)];
    return {
      next: edited(now, { from: pick(gaps, number), insert: word + pick([' ', '\n'], number) }),
    };
  },
  deleteLetter(now, _, number) {
    const found = pick([...shown(now).text.matchAll(/w\d+z/g)], number);
    return (
      found && {
        next: edited(now, { from: found.index, to: found.index + 1 }),
        givenUp: [found[0]],
      }
    );
  },
  mark(now, by, number, judged) {
    const found = pick([...shown(now).text.matchAll(/w\d+z/g)], number);
    if (!found || judged.has(found[0])) return;
    // A newer mark on the same words would rightly win over one that undo brings back.
    judged.add(found[0]);
    const value = {
      type: 'span',
      text: found[0],
      start: found.index,
      end: found.index + found[0].length,
    };
    return {
      next: marked(now, {
        by,
        rule: pick(['a', 'b'], number),
        match: { W: [value] },
        right: number % 3 > 0,
      }),
    };
  },
  markNoMatch: (now, by) => ({ next: marked(now, { by, rule: by, right: true }) }),
  rename: (now, word) => ({
    next: withChanged(now, now.activeId, { name: `${shown(now).name} ${word}` }),
  }),
  add: (now, word) => ({ next: withDocuments(now, [newDocument('File', `${word} `)]) }),
  show: (now, _, number) => ({ next: { ...now, activeId: pick(now.documents, number).id } }),
  copyFromAnotherTab: (now) => ({ next: readSavedWork(structuredClone(now)) }),

  remove: (now) => ({
    next: withoutDocument(now, now.activeId),
    isAct: true,
    givenUp: workIn(shown(now)),
  }),
  clearMarks: (now) =>
    shown(now).verdicts.length > 0 && {
      next: withChanged(now, now.activeId, { verdicts: [] }),
      isAct: true,
      givenUp: marksIn(shown(now)),
    },
  moveMarks: (now, word, number) => ({
    next: withMarksMoved(now, pick(['a', 'b'], number), word),
    isAct: true,
  }),
  split(now) {
    const parts = partsOf(shown(now).text);
    return parts.length > 1 && { next: withParts(now, shown(now), parts), isAct: true };
  },
  openFromCorpus(now, _, number) {
    const original = { id: 'stored', text: `stored\r\n${number % 2} ` };
    return { next: withCopy(now, original), isAct: !copyOf(now, original) };
  },
  markInCorpus(now, by, number) {
    const original = { id: 'stored', text: `stored\r\n${number % 2} ` };
    const value = { type: 'span', text: `${number % 2}`, start: 8, end: 9 };
    const mark = { by, rule: by, match: { W: [value] }, right: true };
    return { next: withMarkedCopy(now, original, mark), isAct: !copyOf(now, original), adds: mark };
  },
  acceptClause: (now) => ({
    next: withSuggestion(now, { text: 'learned.', gains: [] }, { cases: [] }),
    isAct: true,
  }),
  acceptGuard(now, _, number) {
    const found = pick([...now.rules.matchAll(/w\d+z\./g)], number);
    if (!found) return;
    const replaces = { start: found.index, end: found.index + found[0].length };
    const text = `${found[0].slice(0, -1)} :- guard.`;
    return { next: withSuggestion(now, { text, replaces, gains: [] }, { cases: [] }), isAct: true };
  },
  openExample: (now, _, number) => ({
    next: withExample(now, {
      name: 'example',
      rules: `example${number % 2}.\n`,
      samples: [newDocument('Sample', 'a\nb ')],
    }),
    isAct: true,
  }),
  openBlank: (now) => ({
    next: withExample(now, { name: 'my-rules', rules: '', samples: [] }),
    isAct: true,
  }),
  openEarlier(now, _, number) {
    const old = pick(now.earlier, number);
    return old && { next: withExample(now, { ...old, samples: [], isOwn: true }), isAct: true };
  },
  deleteEarlier(now, _, number) {
    const old = pick(now.earlier, number);
    return old && { next: withoutEarlier(now, old), isAct: true, givenUp: workOf(old) };
  },
};

const names = [...Object.keys(STEPS), 'typeText', 'typeText', 'mark', 'undo', 'undo', 'undo'];
const sequences = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(11)), {
  minLength: 10,
  maxLength: 50,
});

test('in any sequence of acts, work goes only on the user’s say, and undo brings back just that', () => {
  const lost = (from, to) => [...allWork(from).values()].filter((work) => !allWork(to).has(work));
  fc.assert(
    fc.property(sequences, (steps) => {
      let now = emptyWorkspace();
      const [acts, judged] = [[], new Set()];
      for (const [at, [name, number]] of steps.entries()) {
        const act = name === 'undo' && acts.pop();
        const step = act
          ? { next: undone(act, now) }
          : STEPS[name]?.(now, `w${at}z`, number, judged);
        if (!step) continue;
        const { next, isAct } = step;
        // Undoing an act takes back the mark that it made.
        const { givenUp = act?.adds ? [`mark ${act.adds.by}`] : [] } = step;
        expect(lost(now, next).filter((work) => !givenUp.includes(work))).toEqual([]);
        if (act)
          expect(lost(act.before, act.after).filter((work) => !allWork(next).has(work))).toEqual(
            [],
          );
        if (isAct) {
          acts.push({ before: now, after: next, adds: step.adds });
          expect(inOrder(undone(acts.at(-1), next))).toEqual(inOrder(now));
        }
        now = next;
        expect(shown(now)).toBeDefined();
        expect(new Set(now.documents.map(({ id }) => id)).size).toBe(now.documents.length);
        const misplaced = now.documents.flatMap(({ text, verdicts }) =>
          verdicts
            .flatMap((verdict) => (isAdrift(verdict) ? [] : (verdict.match?.W ?? [])))
            .filter((value) => text.slice(value.start, value.end) !== value.text),
        );
        expect(misplaced).toEqual([]);
      }
    }),
    { seed: 13, numRuns: 300 },
  );
});

test('undoing a blank page puts the rules back above those typed since', () => {
  const before = { ...emptyWorkspace(), rules: 'old.\n' };
  const after = withExample(before, { name: 'my-rules', rules: '', samples: [] });
  expect(undone({ before, after }, { ...after, rules: 'new.', isUntouched: false })).toMatchObject({
    rules: 'old.\n\nnew.',
    earlier: [],
  });
});

test.for([
  ['above', 'new.\nold.\n\nlearned.\n', 'new.\nold.\n'],
  ['below', 'old.\n\nlearned.\nnew.', 'old.\nnew.'],
])('undoing an accepted clause leaves the rules typed %s it', ([, typed, left]) => {
  const before = { ...emptyWorkspace(), rules: 'old.\n' };
  const after = withSuggestion(before, { text: 'learned.', gains: [] }, { cases: [] });
  expect(undone({ before, after }, { ...after, rules: typed })).toMatchObject({
    rules: left,
    earlier: [],
  });
});

test('undoing a removal leaves the marks and documents made since', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => newDocument(name, name));
  const before = withDocuments(emptyWorkspace(), [a, b]);
  const after = withoutDocument(before, a.id);
  const mark = { rule: 'r', right: true };
  const now = withDocuments(marked(after, mark), [c]);
  expect(undone({ before, after }, now)).toMatchObject({
    documents: [a, { verdicts: [mark] }, c],
    activeId: a.id,
  });
});
