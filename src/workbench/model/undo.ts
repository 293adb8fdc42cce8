import { keyOfRules, shelved } from './acts.js';
import { editBetween, followEdit } from './marked-text.js';
import { subjectOf, type Verdict, withOlder } from './verdicts.js';
import { type RuleOptions, ruleOptionsOf, type WorkDocument, type Workspace } from './workspace.js';

/** One thing that the user did, as the workspace on either side of it. */
export interface Act {
  before: Workspace;
  after: Workspace;
}

/** Reverses one act, and keeps all that was typed or marked since. */
export function undone(act: Act, now: Workspace): Workspace {
  const { before, after } = act;
  const kept = undoneList(before.documents, after.documents, now.documents, DOCUMENTS);
  const documents = kept.map((document) => withMarksUndone(act, document));
  const shown = before.activeId === after.activeId ? now.activeId : before.activeId;
  const activeId = (documents.find(({ id }) => id === shown) ?? documents[0]!).id;
  const earlier = undoneList(before.earlier, after.earlier, now.earlier, EARLIER);
  return withRulesUndone(act, { ...now, documents, activeId, earlier });
}

interface Items<Item> {
  keyOf(item: Item): string;
  isUnchanged(then: Item, now: Item): boolean;
}

// By content, since work that comes from another tab is a copy.
const DOCUMENTS: Items<WorkDocument> = {
  keyOf: ({ id }) => id,
  isUnchanged: (then, now) => JSON.stringify(then) === JSON.stringify(now),
};
const EARLIER = { keyOf: keyOfRules, isUnchanged: () => true };

/** What the act added goes, unless it was changed since. What it removed returns to its place. */
function undoneList<Item>(before: Item[], after: Item[], now: Item[], items: Items<Item>): Item[] {
  const { keyOf, isUnchanged } = items;
  const byKey = (list: Item[]) => new Map(list.map((item) => [keyOf(item), item]));
  const [old, made] = [byKey(before), byKey(after)];
  const list = now.filter((item) => {
    const then = made.get(keyOf(item));
    return old.has(keyOf(item)) || !then || !isUnchanged(then, item);
  });
  const keys = list.map(keyOf);
  let next = 0;
  for (const [key, item] of old) {
    if (keys.includes(key)) next = keys.indexOf(key) + 1;
    else if (!made.has(key) || !isUnchanged(item, made.get(key)!) || list.length === 0) {
      keys.splice(next, 0, key);
      list.splice(next++, 0, item);
    }
  }
  return list;
}

function withMarksUndone({ before, after }: Act, now: WorkDocument): WorkDocument {
  const [old, made] = [before, after].map(({ documents }) =>
    documents.find(({ id }) => id === now.id),
  );
  if (!old || !made || old.verdicts === made.verdicts) return now;
  const onlyIn = (one: WorkDocument, other: WorkDocument): Verdict[] =>
    followEdit(
      one.verdicts.filter((verdict) => !other.verdicts.includes(verdict)),
      editBetween(one.text, now.text),
    );
  const said = (verdict: Verdict): string => `${verdict.right} ${subjectOf(verdict)}`;
  const added = new Set(onlyIn(made, old).map(said));
  const others = now.verdicts.filter((verdict) => !added.has(said(verdict)));
  return { ...now, verdicts: withOlder(others, onlyIn(old, made)) };
}

/** Rules typed on a blank page stay below those that return. Other changes to rules are shelved. */
function withRulesUndone({ before, after }: Act, now: Workspace): Workspace {
  if (
    keyOfRules(before) === keyOfRules(after) &&
    before.isUntouched === after.isUntouched &&
    before.storedVersion === after.storedVersion
  )
    return now;
  const { name, rules, isUntouched, storedVersion } = before;
  const restored = { ...now, name, rules, isUntouched, storedVersion };
  // Unlike an opening, an accepted clause leaves the list of earlier rules alone.
  const isEdit = before.earlier === after.earlier && !after.isUntouched;
  const reverted = isEdit ? withoutEdit(rules, after.rules, now.rules) : undefined;
  if (reverted !== undefined) {
    const isAsBefore = keyOfRules(now) === keyOfRules(after);
    return { ...now, rules: reverted, isUntouched: isUntouched && isAsBefore };
  }
  const [old, made] = [ruleOptionsOf(before), ruleOptionsOf(after)];
  const unchanged = (Object.keys(old) as (keyof RuleOptions)[]).filter(
    (option) => now.options[option] === made[option],
  );
  const hasNewOptions = !now.isUntouched && unchanged.length < Object.keys(old).length;
  if (hasNewOptions || (now.rules !== after.rules && after.rules !== ''))
    return { ...restored, options: { ...now.options, ...old }, earlier: shelved(now) };
  const options = {
    ...now.options,
    ...Object.fromEntries(unchanged.map((option) => [option, old[option]])),
  };
  if (now.rules === after.rules) return { ...restored, options };
  const joined = `${rules.trimEnd()}\n\n${now.rules}`.trimStart();
  return { ...restored, options, rules: joined, isUntouched: false };
}

/** Reverses the edit from `before` to `after`, unless what was typed since lies in it or on both sides. */
function withoutEdit(before: string, after: string, now: string): string | undefined {
  if (now === after) return before;
  let result: string | undefined;
  editBetween(before, after).changes.iterChangedRanges((oldFrom, oldTo, from, to) => {
    const [old, rest] = [before.slice(oldFrom, oldTo), after.slice(from)];
    if (now.startsWith(after.slice(0, to))) result = now.slice(0, from) + old + now.slice(to);
    else if (now.endsWith(rest))
      result = now.slice(0, now.length - rest.length) + old + after.slice(to);
  });
  return result;
}
