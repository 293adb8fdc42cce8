const MAX_WORDS = 4;

/** A name for a new rule about a phrase. The prefix keeps it clear of the library's names. */
export function ruleNameFor(phrase: string, rules: string): string {
  const words = phrase
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/g);
  const base = `find_${words?.slice(0, MAX_WORDS).join('_') ?? 'phrase'}`;
  const taken = new Set(rules.match(/\w+/g));
  let name = base;
  for (let number = 2; taken.has(name); number++) name = `${base}_${number}`;
  return name;
}

/** A rule that still needs a name. */
export interface Draft {
  variables: string[];
  goals: string[];
}

export function writeRule(name: string, { variables, goals }: Draft): string {
  const head = variables.length > 0 ? `${name}(${variables.join(', ')})` : name;
  return `${head} :-\n    ${goals.join(',\n    ')}.`;
}
