import { readdirSync, readFileSync } from 'node:fs';
import { translateGoal } from '../compile/translate.js';
import { RANGED_LAYERS } from '../facts/annotations.js';
import { DOCUMENT_FACTS } from '../facts/document-facts.js';
import { conjunction } from '../plan/planner.js';
import { CONTROL_CONSTRUCTS, STANDARD_PREDICATES } from '../predicates/standard.js';
import { FORMS } from '../predicates/table.js';
import { toTerm } from '../syntax/nodes.js';
import { Parser } from '../syntax/parser.js';
import { callable, compound, splitIndicator, type Term } from '../terms.js';
import type { EngineName, Executable } from './engine.js';

/** The library's predicates that get their clauses from a program, or while it runs. */
const DYNAMIC = ['own/3', 'startup_goal/2', 'requested_rule/3', 'global_value/2', 'converted/2'];

/** All that an engine holds before any program: the `.pl` files, and the allow-list as facts. */
export function libraryFor(engine: EngineName): Executable {
  const offered = [...STANDARD_PREDICATES].filter(
    ([, { swiOnly }]) => engine === 'swi' || !swiOnly,
  );
  const namespace = { isOwn: () => false, isUncertain: () => false };
  const allowed = [...FORMS.keys(), ...offered.map(([key]) => key)].map((key) => {
    const goal = generalGoal(key);
    const ranged =
      FORMS.get(key)?.predicate.layers.filter((layer) => RANGED_LAYERS.has(layer)) ?? [];
    const notes = ranged.map((layer) => compound('host', compound('reaches', layer)));
    return compound('allowed', goal, conjunction([...notes, translateGoal(goal, namespace)]));
  });
  const isoKeys = offered.filter(([, { iso }]) => iso).map(([key]) => key);
  const reserved = [...CONTROL_CONSTRUCTS, ':/2', ':-/1', ':-/2', ...isoKeys].map((key) =>
    compound('reserved', generalGoal(key)),
  );
  const lookups = [...DOCUMENT_FACTS.keys()]
    .map(generalGoal)
    .map((goal) => compound(':-', goal, compound('host', goal)));
  return {
    declarations: DYNAMIC.map((key) =>
      compound('declare_dynamic', compound('/', ...splitIndicator(key))),
    ),
    clauses: [
      ...clausesIn('../library/'),
      ...clausesIn(`./${engine}/`),
      ...lookups,
      ...allowed,
      ...reserved,
    ],
  };
}

function generalGoal(key: string): Term {
  const [name, arity] = splitIndicator(key);
  return callable(
    name,
    Array.from({ length: arity }, (_, variable) => ({ variable })),
  );
}

function clausesIn(path: string): Term[] {
  const folder = new URL(path, import.meta.url);
  const clauses: Term[] = [];
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.pl'))) {
    const parser = new Parser(readFileSync(new URL(file, folder), 'utf8'));
    for (let clause = parser.readClause(); clause; clause = parser.readClause())
      clauses.push(toTerm(clause));
  }
  return clauses;
}
