// Which definition a name means in each unit of a program.
import { warning } from '../diagnostics.js';
import { keyOf } from '../syntax/nodes.js';
import { splitIndicator } from '../terms.js';
import { clausesOf, declareAsserted } from './call-graph.js';
import { FIRST_PACK_PATTERNS, FIRST_PACK_PREDICATES, libraryAge } from './first-release.js';
import type { Unit } from './program.js';
import { indicatorsIn, isPatternKey, patternsIn, type Reference } from './references.js';

/** One predicate or named pattern, which several units may see, or even add clauses to. */
export interface Meaning {
  key: string;
  /** The first unit that defines it. */
  home: Unit;
  /** Other units can add clauses to it. */
  isShared?: boolean;
}

/** By key. */
export type Scope = Map<string, Meaning>;

interface Scopes {
  scopes: Map<Unit, Scope>;
  /** For each unit, the keys that two of its imports offer, with those two. */
  clashes: Map<Unit, Map<string, Unit[]>>;
}

/** The library reads these, so a program has one of each, with every unit's clauses. */
const PROGRAM_WIDE = new Set(['pattern/2', 'cue/2']);

/** `units` has each unit after those that it imports. */
export function scopesOf(main: Unit, units: Unit[]): Scopes {
  const scopes = new Map<Unit, Scope>();
  const clashes: Scopes['clashes'] = new Map();
  const exported = new Map<Unit, Scope>();
  const shared: Scope = new Map();
  const packs = units.filter(({ kind }) => kind === 'pack');
  const usedByMain = new Set(patternsOf(main).flatMap(({ key, defines }) => (defines ? [] : key)));

  function isShared(
    unit: Unit,
    { key, node }: Reference | { key: string; node?: undefined },
  ): boolean {
    if (unit.kind === 'imported') return PROGRAM_WIDE.has(key);
    if (unit.kind === 'main' || PROGRAM_WIDE.has(key)) return true;
    if (!node) return FIRST_PACK_PREDICATES.has(key);
    // A pattern that the author defines and never uses can only be meant for the pack.
    const isExtended = scopes.get(main)!.get(key)?.home === main && !usedByMain.has(key);
    return isExtended || FIRST_PACK_PATTERNS.has(keyOf(node));
  }

  for (const unit of [...units.filter(({ kind }) => kind === 'imported'), main, ...packs]) {
    const [scope, rivals] = importedBy(unit, exported);
    declareOwnAsserted(unit, scope);
    const predicates = [...unit.definitions.keys()].map((key) => ({ key }));
    for (const defined of [...predicates, ...patternsOf(unit).filter(({ defines }) => defines)]) {
      const { key } = defined;
      const isJoined = isShared(unit, defined);
      if (isJoined && !shared.has(key)) shared.set(key, { key, home: unit, isShared: true });
      rivals.delete(key);
      scope.set(key, isJoined ? shared.get(key)! : { key, home: unit });
    }
    scopes.set(unit, scope);
    clashes.set(unit, rivals);
    if (unit.kind === 'imported') exported.set(unit, exportsOf(unit, scope));
  }

  // What a request joins is one program, except that a pack always reaches the newer library.
  const joined = [main, ...packs].flatMap((unit) =>
    [...scopes.get(unit)!.values()].filter(({ home }) => home.kind !== 'imported'),
  );
  for (const [unit, scope] of scopes) {
    const wide = [...PROGRAM_WIDE].flatMap((key) => shared.get(key) ?? []);
    for (const meaning of unit.kind === 'imported' ? wide : [...wide, ...joined]) {
      const isLibrarys = libraryAge(...splitIndicator(meaning.key)) === 'newer';
      if (!scope.has(meaning.key) && !isLibrarys) scope.set(meaning.key, meaning);
    }
  }
  return { scopes, clashes };
}

function patternsOf(unit: Unit): Reference[] {
  return clausesOf(unit).flatMap(([, clauses]) => clauses.flatMap(patternsIn));
}

function importedBy({ uses }: Unit, exported: Map<Unit, Scope>): [Scope, Map<string, Unit[]>] {
  const scope: Scope = new Map();
  const rivals = new Map<string, Unit[]>();
  for (const used of uses) {
    for (const [key, meaning] of exported.get(used)!) {
      const known = scope.get(key) ?? meaning;
      scope.set(key, known);
      if (known !== meaning) rivals.set(key, [known.home, meaning.home]);
    }
  }
  return [scope, rivals];
}

/** What a unit only asserts is its own, unless it imports it. */
function declareOwnAsserted(unit: Unit, imported: Scope): void {
  const written = new Set(unit.definitions.keys());
  declareAsserted(unit);
  for (const key of imported.keys()) if (!written.has(key)) unit.definitions.delete(key);
}

function exportsOf(unit: Unit, scope: Scope): Scope {
  const own = [...scope].filter(([, { home }]) => home === unit);
  if (unit.exportList?.kind !== 'list') return new Map(own);
  const exports: Scope = new Map();
  for (const { key, node } of indicatorsIn(unit.exportList)) {
    if (scope.has(key)) exports.set(key, scope.get(key)!);
    else {
      const hint = 'Define it, or take it off the list.';
      unit.findings.push(
        warning('unknown_export', node.at, `${key} is exported, but not defined.`, hint),
      );
    }
  }
  if (exports.has('pattern/2'))
    for (const [key, meaning] of own) if (isPatternKey(key)) exports.set(key, meaning);
  return exports;
}
