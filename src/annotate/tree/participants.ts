import {
  childOf,
  childrenOf,
  is,
  isClause,
  isNominal,
  lemmaClasses,
  type Node,
  prepositionOf,
} from './tree.js';

/** The first of the clauses that a clause is coordinated with; often itself. */
function firstConjunct(clause: Node): Node {
  return is(clause, 'conj') && isClause(clause.head!) ? firstConjunct(clause.head!) : clause;
}

export function isRelativePronoun({ tag, lemma, upos }: Node): boolean {
  return tag === 'WDT' || tag === 'WP' || (lemma === 'that' && upos === 'PRON');
}

/** The noun that a relative clause describes, also from "buy" in "which it agreed to buy". */
export function antecedentOf(verb: Node): Node | undefined {
  const clause = firstConjunct(verb);
  if (is(clause, 'xcomp')) return antecedentOf(clause.head!);
  // "It was Initech that bought Globex."
  const isCleft = is(clause, 'advcl:relcl', 'ccomp') && clause.head!.upos === 'PROPN';
  return is(clause, 'acl:relcl') || isCleft ? clause.head : undefined;
}

function resolved(argument: Node, verb: Node): Node {
  return (isRelativePronoun(argument) && antecedentOf(verb)) || argument;
}

function ownSubject(verb: Node): Node | undefined {
  return childrenOf(verb, 'nsubj', 'csubj').at(-1);
}

function isAgentLike(node: Node): boolean {
  return (
    prepositionOf(node) === 'by' &&
    node.upos !== 'NUM' &&
    node.upos !== 'SYM' &&
    !lemmaClasses().time.has(node.lemma) &&
    node.lemma !== 'percent'
  );
}

export function isPassive(verb: Node): boolean {
  if (childOf(verb, 'aux:pass', 'nsubj:pass', 'csubj:pass', 'obl:agent')) return true;
  if (childOf(verb, 'obj')) return false;
  if (verb.tag !== 'VBN') return false;
  const auxiliary = childrenOf(verb, 'aux', 'cop').at(-1);
  if (auxiliary) return auxiliary.lemma !== 'have';
  // A relative clause has a finite verb, so with no auxiliary this is a past tense.
  if (is(verb, 'acl:relcl') && ownSubject(verb)) return false;
  const first = firstConjunct(verb);
  return first === verb || first.upos !== 'VERB' || isPassive(first) || agentOf(verb) !== undefined;
}

/** The "by" phrase of a passive. */
export function agentOf(verb: Node): Node | undefined {
  return childOf(verb, 'obl:agent') ?? childrenOf(verb, 'obl').find(isAgentLike);
}

/** A name, or a root with no verb, that leads into what it does: "Initech to buy Globex". */
function isHeadline(node: Node): boolean {
  return !isClause(node) && (node.upos === 'PROPN' || (!node.head && !childOf(node, 'det')));
}

/** Who has the plan, or is in the talks. */
function holderOf(intention: Node): Node | undefined {
  const named = intention.children.find(
    (child) =>
      is(child, 'nmod:poss') ||
      (is(child, 'nmod') && /^(?:by|from)$/.test(prepositionOf(child) ?? '')) ||
      (is(child, 'compound') && child.upos === 'PROPN'),
  );
  // In "Initech announced its plan", the name says more than the pronoun.
  if (named && named.upos !== 'PRON') return named;
  if (childOf(intention, 'cop', 'nsubj')) return subjectOf(intention);
  const { head } = intention;
  if (!head || is(intention, 'nsubj')) return named;
  if (isHeadline(head) && prepositionOf(intention) === 'in') return head;
  if (is(intention, 'conj') || (is(intention, 'nmod') && !isClause(head))) {
    return head.upos === 'PROPN' ? head : (holderOf(head) ?? named);
  }
  if (lemmaClasses().reacting.has(head.lemma)) return named;
  return subjectOf(head) ?? named;
}

/** The subject of a clause that hangs on a noun: "a firm making toys", "plans to buy". */
function subjectFromNoun(clause: Node, noun: Node): Node | undefined {
  const mark = childOf(clause, 'mark');
  if (!mark || is(clause, 'acl:relcl')) return noun;
  if (lemmaClasses().intention.has(noun.lemma)) return holderOf(noun);
  return mark.lemma === 'to' && (isHeadline(noun) || childOf(noun, 'amod', 'cop'))
    ? noun
    : undefined;
}

/** The grammatical subject: a clause's own, or the one that it shares or is understood to have. */
export function subjectOf(clause: Node): Node | undefined {
  const own = ownSubject(clause);
  if (own) return resolved(own, clause);
  const { head } = clause;
  if (!head) return undefined;
  if (is(clause, 'acl')) return subjectFromNoun(clause, head);
  if (is(clause, 'xcomp')) {
    const object = lemmaClasses().promising.has(head.lemma)
      ? undefined
      : childOf(head, 'obj', 'iobj');
    if (!object || object.position > clause.position) return subjectOf(head);
    return isRelativePronoun(object) && !childOf(clause, 'obj')
      ? subjectOf(head)
      : resolved(object, head);
  }
  if (is(clause, 'advcl', 'ccomp') && isHeadline(head)) return head;
  const mark = childOf(clause, 'mark')?.lemma;
  // In "it is cleared by adding salt", it is not what adds.
  if (mark === 'by' && childOf(head, 'aux:pass')) return agentOf(head);
  const isInfinitive = mark === 'to';
  return is(clause, 'conj', 'advcl') || (is(clause, 'ccomp') && isInfinitive)
    ? subjectOf(head)
    : undefined;
}

/** The verbs joined to this one with no phrase between them: "bought and then sold". */
export function closeConjuncts(verb: Node): Node[] {
  const first = firstConjunct(verb);
  const verbs = [first, ...childrenOf(first, 'conj')].filter(({ upos }) => upos === 'VERB');
  const isBare = (node: Node, next: Node) =>
    !ownSubject(next) &&
    !node.children.some(
      (child) =>
        child.position > node.position &&
        child.position < next.position &&
        is(child, 'obj', 'iobj', 'obl', 'xcomp', 'ccomp', 'advcl'),
    );
  const at = verbs.indexOf(verb);
  let last = at;
  while (at >= 0 && verbs[last + 1] && isBare(verbs[last]!, verbs[last + 1]!)) last++;
  let start = at;
  while (start > 0 && isBare(verbs[start - 1]!, verbs[start]!)) start--;
  return verbs.slice(Math.max(start, 0), last + 1).filter((other) => other !== verb);
}

/** Whether a relative clause lacks the object that its noun supplies: "the firm Initech bought". */
function lacksObject(verb: Node): boolean {
  if (
    childOf(verb, 'xcomp', 'ccomp') ||
    isPassive(verb) ||
    lemmaClasses().intransitive.has(verb.lemma)
  )
    return false;
  let clause = verb;
  while (is(clause, 'xcomp')) clause = clause.head!;
  const subject = ownSubject(clause) ?? ownSubject(firstConjunct(clause));
  if (
    !subject ||
    isRelativePronoun(subject) ||
    subject.children.some((child) => child.tag === 'WP$' || isRelativePronoun(child))
  )
    return false;
  // "where it works", "in which it invested" and "that it invested in" have another gap.
  return ![...clause.children, ...verb.children].some(
    (child) =>
      child.tag === 'WRB' ||
      (is(child, 'obl') && (isRelativePronoun(child) || child.upos === 'ADP')),
  );
}

/** The direct object: a verb's own, or the one that it shares or is understood to have. */
export function objectOf(verb: Node): Node | undefined {
  const own = childOf(verb, 'obj');
  if (own) {
    const belongsLower =
      isRelativePronoun(own) &&
      childOf(verb, 'xcomp')?.upos === 'VERB' &&
      !childOf(childOf(verb, 'xcomp')!, 'obj');
    return belongsLower ? undefined : resolved(own, verb);
  }
  if (lemmaClasses().intransitive.has(verb.lemma) || isPassive(verb)) return undefined;
  for (const other of closeConjuncts(verb)) {
    const shared = childOf(other, 'obj');
    if (shared && shared.position > verb.position) return shared;
  }
  const antecedent = antecedentOf(verb);
  const isObject =
    antecedent &&
    isNominal(antecedent) &&
    !lemmaClasses().time.has(antecedent.lemma) &&
    lacksObject(verb);
  return isObject ? antecedent : undefined;
}
