// From clauses over a table to Prolog source. Only `quoteAtom` and `comment` let a case's text in.
import { shorten } from '../prolog/diagnostics.js';
import { quoteAtom } from '../prolog/syntax/write-term.js';
import type { Shape } from './describe.js';
import { type Clause, type Condition, type Table, VALUE } from './table.js';

/** A clause's goals, and the facts of the lists that they name. */
export interface Written {
  goals: string[];
  facts: string[];
}

const VARIABLE =
  /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?<![\p{L}\p{N}_'])([\p{Lu}_][\p{L}\p{N}_]*)/gu;

/** By a goal that finds everything, the predicates that find less of the same and can stand for it. */
const NARROWER: Record<string, string[]> = {
  entity: ['entity_type'],
  token: ['lemma', 'is_a', 'upos'],
  event: ['event'],
};

/** By the name of a list, the variable for its values. */
const VALUE_NAMES: Record<string, string> = {
  event: 'Concept',
  kind: 'Kind',
  type: 'Type',
  status: 'Status',
  role: 'Role',
  phrase: 'Phrase',
  preposition: 'Preposition',
  word_before: 'Before',
  word_after: 'After',
};

export function variablesIn(goal: string): string[] {
  return [...new Set([...goal.matchAll(VARIABLE)].flatMap(([, name]) => name ?? []))].filter(
    (name) => name !== '_',
  );
}

export function renamed(goal: string, rename: (variable: string) => string): string {
  return goal.replace(VARIABLE, (whole, name) => (name ? rename(name) : whole));
}

export function comment(text: string): string {
  return `% ${shorten(text.replace(/[\s\p{Cc}]+/gu, ' ').trim(), 96)}\n`;
}

export function headOf(rule: string, names: string[]): string {
  return quoteAtom(rule) + (names.length > 0 ? `(${names.join(', ')})` : '');
}

export function clauseText(head: string, goals: string[]): string {
  return `${head} :-\n    ${goals.join(',\n    ') || 'true'}.\n`;
}

/** Gives a name that is not yet taken, and takes it. */
export function unique(name: string, taken: Set<string>, joint = ''): string {
  let found = name;
  for (let count = 2; taken.has(found); count++) found = `${name}${joint}${count}`;
  taken.add(found);
  return found;
}

/**
 * Each condition stands as early as its variables allow, so that it narrows the goals after it.
 * @param predicates The names in the program, to which those of new lists are added.
 */
export function writeClause(
  table: Table,
  { frame, conditions }: Clause,
  rule: string,
  { among, taken }: Pick<Shape, 'among' | 'taken'>,
  predicates: Set<string>,
): Written {
  const facts: string[] = [];
  const variables = new Set(taken);
  const tested = ({ test, features, like }: Condition): string[] => {
    const { goals, kind, name } = table.tests[test]!;
    const filled = (value: string): string[] =>
      goals.map((goal) => goal.replace(VALUE, () => value));
    const values = features.map((feature) => table.features[feature]![1]);
    if (like) {
      const score = unique('Score', variables);
      return [...filled(`${quoteAtom(like.text)}, ${score}`), `${score} > ${like.above}`];
    }
    if (values.length === 1) return filled(kind === 'number' ? values[0]! : atom(values[0]!));
    const list = quoteAtom(unique(`${rule}_${name}`, predicates, '_'));
    const variable = unique(VALUE_NAMES[name] ?? 'Lemma', variables);
    facts.push(
      values
        .toSorted()
        .map((value) => `${list}(${atom(value)}).\n`)
        .join(''),
    );
    return [...filled(variable), `${list}(${variable})`];
  };

  const own = [...(among ? [among] : []), ...table.frames[frame]!.goals];
  const framed = new Set([...own.flatMap(variablesIn), ...(own.length === 0 ? taken : [])]);
  const steps = own.map((goal) => [goal]);
  // Nothing comes between a search and the goal that keeps it near.
  const tie = own.findLastIndex((goal, at) => at > 0 && /^(same_sentence|inside)\(/.test(goal));
  const [last, denials]: [string[], string[][]] = [[], []];
  for (const condition of conditions) {
    const goals = tested(condition);
    if (condition.isDenied) {
      denials.push(goals);
      continue;
    }
    const needed = goals.flatMap(variablesIn).filter((variable) => framed.has(variable));
    const at = Math.max(
      ...needed.map((variable) => own.findIndex((goal) => variablesIn(goal).includes(variable))),
    );
    const [, general, subject] = /^(\w+)\((\w+), _\)$/.exec(steps[at]?.[0] ?? '') ?? [];
    if (
      !(among && at === 0) &&
      NARROWER[general!]?.some((name) => goals[0]!.startsWith(`${name}(${subject},`))
    )
      steps[at]!.splice(0, 1, ...goals);
    // Comparing meanings costs most, so it waits for all else.
    else (condition.like ? last : (steps[at === tie - 1 ? tie : at] ?? last)).push(...goals);
  }
  const goals = [...new Set([...steps.flat(), ...last])];
  for (const denial of denials) {
    const fresh = denial.filter((goal, at) => at === denial.length - 1 || !goals.includes(goal));
    goals.push(fresh.length === 1 ? `not ${fresh[0]}` : `not (${fresh.join(', ')})`);
  }
  const uses = [...goals.join().matchAll(VARIABLE)].map(([, name]) => name);
  const isLone = (name: string): boolean =>
    !taken.includes(name) && uses.indexOf(name) === uses.lastIndexOf(name);
  return {
    goals: goals.map((goal) =>
      goal === among ? goal : renamed(goal, (name) => (isLone(name) ? '_' : name)),
    ),
    facts,
  };
}

/** A word such as "table", or a sign, may be an operator, so only plain words go without quotes. */
function atom(text: string): string {
  const written = quoteAtom(text);
  return /^['\p{L}]/u.test(written) ? written : `'${written.replaceAll('\\', '\\\\')}'`;
}
