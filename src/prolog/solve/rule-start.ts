// What keeps one rule's answer from depending on the rules that ran before it.
import type { Layer } from '../../document/types.js';
import { needsOf, STARTUP } from '../compile/call-graph.js';
import type { Compiled } from '../compile/compile.js';
import { RANGED_LAYERS } from '../facts/annotations.js';
import type { Facts } from '../facts/facts.js';
import type { Lookups } from '../facts/lookup.js';
import { forEachNode, isCallable } from '../syntax/nodes.js';

const DRAWS_AT_RANDOM = /^(?:rand|maybe)/;

interface Traits {
  hasTables: boolean;
  draws: boolean;
  /** By rule, the layers that can be seen in its source. */
  foreseen: Map<string, Set<Layer>>;
}

const traits = new WeakMap<Compiled, Traits>();

function traitsOf(compiled: Compiled): Traits {
  if (!traits.has(compiled)) {
    const definitions = [...compiled.program.definitions.values()];
    let draws = false;
    for (const { head, body } of definitions.flatMap(({ clauses }) => clauses)) {
      for (const root of body ? [head, body] : [head])
        forEachNode(root, (node) => {
          draws ||= isCallable(node) && DRAWS_AT_RANDOM.test(node.name);
        });
    }
    const hasTables = definitions.some(({ tabled }) => tabled);
    traits.set(compiled, { hasTables, draws, foreseen: new Map() });
  }
  return traits.get(compiled)!;
}

/** The host's side of `start_afresh/1` in `library/run.pl`. The directives count as one rule. */
export function ruleStartLookups(compiled: Compiled, facts: Facts): Lookups<undefined> {
  const { hasTables, draws, foreseen } = traitsOf(compiled);
  const reached = facts.source.reached ?? new Map<string, Set<Layer>>();
  let lastRange: string | undefined;

  function enter(key: string): void {
    facts.startRule(() => {
      if (!foreseen.has(key))
        foreseen.set(key, needsOf([key], compiled.graph, compiled.program).layers);
      if (!reached.has(key)) reached.set(key, new Set(foreseen.get(key)));
      return reached.get(key)!;
    });
  }

  /** A table holds what an unbound `A` ranged over in the rule that filled it. */
  function tablesAreStale(): boolean {
    const [before, layers] = [lastRange, facts.rangedLayers()];
    lastRange = [...RANGED_LAYERS].filter((layer) => layers.has(layer)).join();
    return before !== undefined && before !== lastRange;
  }

  enter(STARTUP);
  if (hasTables && compiled.program.startup.length > 0) tablesAreStale();
  return {
    'to_reset/2': ([number]) => {
      enter(compiled.rules[number as number]!.key);
      const resets = [hasTables && tablesAreStale() && 'tables', draws && 'random'];
      return resets.flatMap((what) => (what ? [[undefined, what]] : []));
    },
    'reaches/1': ([layer]) => {
      facts.reach(layer as Layer);
      return [[]];
    },
  };
}
