import { outsideDomain, PrologError, wrongArgument } from '../prolog-error.js';
import { compound, isGround, type Term } from '../terms.js';

export type Fixity = 'prefix' | 'infix' | 'postfix';

export interface Operator {
  priority: number;
  type: string;
}

export type Operators = Readonly<Record<Fixity, ReadonlyMap<string, Operator>>>;

const FIXITIES = new Map<Term, Fixity>([
  ['fy', 'prefix'],
  ['fx', 'prefix'],
  ['xfx', 'infix'],
  ['xfy', 'infix'],
  ['yfx', 'infix'],
  ['xf', 'postfix'],
  ['yf', 'postfix'],
]);

const STANDARD: [number, string, string][] = [
  [1200, 'xfx', ':- -->'],
  [1200, 'fx', ':- ?-'],
  [1150, 'fx', 'dynamic discontiguous initialization meta_predicate multifile table'],
  [1100, 'xfy', '; |'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [900, 'fy', '\\+ not'],
  [700, 'xfx', '= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@='],
  [600, 'xfy', ':'],
  [500, 'yfx', '+ - /\\ \\/ xor'],
  [400, 'yfx', '* / // mod rem div << >>'],
  [201, 'xfx', '+\\'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^'],
  [200, 'fy', '- + \\'],
];

export const STANDARD_OPERATORS: Operators = STANDARD.reduce<Operators>(
  (operators, [priority, type, names]) => extend(operators, { priority, type }, names.split(' ')),
  { prefix: new Map(), infix: new Map(), postfix: new Map() },
);

function extend(operators: Operators, operator: Operator, names: string[]): Operators {
  const fixity = FIXITIES.get(operator.type)!;
  const table = new Map(operators[fixity]);
  for (const name of names) {
    if (operator.priority === 0) table.delete(name);
    else table.set(name, operator);
  }
  return { ...operators, [fixity]: table };
}

/** The operators after `op(Priority, Type, Names)`, with ISO's errors. */
export function declareOperator(operators: Operators, args: Term[]): Operators {
  const [priority, type, named] = args as [Term, Term, Term];
  if (!isGround(args)) throw new PrologError('instantiation_error');
  if (typeof priority !== 'number') throw wrongArgument('integer', priority);
  if (typeof type !== 'string') throw wrongArgument('atom', type);
  if (priority < 0 || priority > 1200) throw outsideDomain('operator_priority', priority);
  const fixity = FIXITIES.get(type);
  if (!fixity) throw outsideDomain('operator_specifier', type);
  if (typeof named !== 'string' && !Array.isArray(named)) throw wrongArgument('list', named);
  const rival = fixity === 'infix' ? operators.postfix : operators.infix;
  const names = (Array.isArray(named) ? named : [named]).map((name) => {
    if (typeof name !== 'string') throw wrongArgument('atom', name);
    const clashes = fixity !== 'prefix' && priority > 0 && rival.has(name);
    if (!clashes && ![',', '|', '[]', '{}'].includes(name)) return name;
    const action = name === ',' ? 'modify' : 'create';
    throw new PrologError(compound('permission_error', action, 'operator', name));
  });
  return extend(operators, { priority, type }, names);
}

/** The highest priorities that the left and the right operand may have. */
export function operandPriorities({ priority, type }: Operator): [number, number] {
  return [priority - (type[0] === 'y' ? 0 : 1), priority - (type.at(-1) === 'y' ? 0 : 1)];
}
