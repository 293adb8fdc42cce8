import { error } from '../diagnostics.js';
import { build, type Node } from '../syntax/nodes.js';
import { indicator, splitIndicator } from '../terms.js';
import { CALL_IN } from './calls.js';
import { libraryAge } from './first-release.js';
import type { Definition, Program, Unit } from './program.js';
import { isPatternKey, referencesIn } from './references.js';
import { type Meaning, type Scope, scopesOf } from './scopes.js';

/**
 * Makes one flat program of several units. Where a name means different things in two of them, or
 * is private, it gets its unit's label in front: `business` becomes `pets:business`. In place.
 */
export function link(main: Unit, all: Unit[]): Program {
  const units = importsFirst(all.filter(({ kind }) => kind !== 'imported'));
  const { scopes, clashes } = scopesOf(main, units);
  const usesPatterns = units.some((unit) => unit.usesPatterns);
  const uses = units.map((unit) => {
    const scope = scopes.get(unit)!;
    const definitions = new Map(
      [...scope].map(([key, { home }]) => [key, home.definitions.get(key)!]),
    );
    return { unit, scope, ...referencesIn(unit, { ...unit, definitions, usesPatterns }) };
  });

  const mainScope = scopes.get(main)!;
  const keepers = new Map(mainScope);
  // A goal can build a pattern's name in the run, so a private one changes only if it must.
  for (const [key, meaning] of uses.flatMap(({ scope }) => [...scope]))
    if (isPatternKey(key) && !keepers.has(key)) keepers.set(key, meaning);
  for (const { scope, references, variableGoals } of uses) {
    const mayBeCalled = variableGoals.length > 0 ? [...keepers.keys()].filter(isInLibrary) : [];
    for (const key of [...references.map((reference) => reference.key), ...mayBeCalled])
      if (!scope.has(key)) keepers.delete(key);
  }
  const goalNameOf = (meaning: Meaning, name: string): string =>
    keepers.get(meaning.key) === meaning ? name : `${meaning.home.label}:${name}`;

  for (const { unit, scope, references, variableGoals } of uses) {
    for (const { node, key } of references) {
      const rivals = clashes.get(unit)!.get(key);
      if (!rivals) continue;
      const message = `Both ${rivals.map(({ label }) => label).join(' and ')} export ${key}.`;
      const hint = 'Leave it out of the export list of one, or give it another name there.';
      unit.findings.push(error('import_clash', node.at, message, hint));
    }
    // All are worked out first, since a grammar rule's expansion may hold a node twice.
    const names = references.map(({ node, key }) =>
      scope.has(key) ? goalNameOf(scope.get(key)!, node.name) : node.name,
    );
    for (const [index, { node }] of references.entries()) node.name = names[index]!;
    for (const goal of new Set(variableGoals)) callInScope(goal, scope, goalNameOf);
  }

  const outranking = (home: Unit): Unit[] =>
    units.filter((unit) => RANK[unit.kind] < RANK[home.kind]);
  const definitions = new Map<string, Definition>();
  for (const { unit, scope } of uses) {
    const taken = new Set(
      outranking(unit).flatMap((other) => [...other.definitions.values()].map(({ name }) => name)),
    );
    for (const [key, definition] of unit.definitions) {
      const meaning = scope.get(key)!;
      const isHidden =
        mainScope.get(key) !== meaning || (!meaning.isShared && taken.has(definition.name));
      const origin = isHidden ? 'private' : unit.kind === 'imported' ? 'imported' : undefined;
      merge(definitions, { ...definition, goalName: goalNameOf(meaning, definition.name), origin });
    }
  }
  const [imported, joined] = [true, false].map((isImported) =>
    units
      .filter(({ kind }) => (kind === 'imported') === isImported)
      .flatMap(({ startup }) => startup),
  );
  return {
    ...main,
    definitions: new Map([...definitions].sort(([, a], [, b]) => a.at - b.at)),
    startup: [...imported!, ...joined!.sort((a, b) => a.at - b.at)],
    usesPatterns,
  };
}

/** Under one name, results show the rule of the lowest rank. */
const RANK = { main: 0, pack: 1, imported: 2 };

function isInLibrary(key: string): boolean {
  return libraryAge(...splitIndicator(key)) !== undefined;
}

function importsFirst(roots: Unit[]): Unit[] {
  const ordered = new Set<Unit>();
  const add = (unit: Unit): void => {
    if (ordered.has(unit)) return;
    unit.uses.forEach(add);
    ordered.add(unit);
  };
  roots.forEach(add);
  return [...ordered];
}

/** A goal that is only known in the run takes its unit's changed names along. */
function callInScope(
  goal: Node,
  scope: Scope,
  goalNameOf: (meaning: Meaning, name: string) => string,
): void {
  const { at, end } = goal;
  const args = [...scope].flatMap(([key, meaning]) => {
    const [name, value] = splitIndicator(key);
    const goalName = goalNameOf(meaning, name);
    if (goalName === name || isPatternKey(key)) return [];
    const arity: Node = { kind: 'number', value, written: `${value}`, at, end };
    return build(goal, 'name', build(goal, name), arity, build(goal, goalName));
  });
  if (args.length > 0)
    Object.assign(goal, build(goal, CALL_IN, { kind: 'list', args, at, end }, { ...goal }));
}

function merge(definitions: Map<string, Definition>, added: Definition): void {
  const key = indicator(added.goalName, added.arity);
  const known = definitions.get(key) ?? added;
  const clauses =
    known === added
      ? known.clauses
      : [...known.clauses, ...added.clauses].sort((a, b) => a.head.at - b.head.at);
  definitions.set(key, {
    ...known,
    at: Math.min(known.at, added.at),
    clauses,
    dynamic: known.dynamic || added.dynamic,
    tabled: known.tabled ?? added.tabled,
    origin: known.origin && added.origin,
  });
}
