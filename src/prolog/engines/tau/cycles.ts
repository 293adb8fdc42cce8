import { unrepresentable } from '../../prolog-error.js';
import type { Tau, TauTerm, TauThread } from './interpreter.js';
import { TermBridge } from './term-bridge.js';

class Cycle extends Error {}

/** tau-prolog answers `X = f(X)` with a wrong, finite term. This makes it an error. */
export function refuseCycles(tau: Tau): void {
  const { unify } = tau;
  tau.unify = (a, b, occursCheck) => {
    const unifier = unify(a, b, occursCheck);
    for (const name in unifier?.links)
      if (holdsVariable(unifier.links[name]!, name)) throw new Cycle();
    return unifier;
  };
  const { prototype } = tau.type.Thread;
  const { step } = prototype;
  prototype.step = function (this: TauThread): unknown {
    try {
      return step.call(this);
    } catch (thrown) {
      if (!(thrown instanceof Cycle)) throw thrown;
      return this.throw_error(new TermBridge(tau).write(unrepresentable().ball));
    }
  };
}

function holdsVariable(root: TauTerm, name: string): boolean {
  const pending = 'args' in root && !root.ground ? [...root.args] : [];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (!('args' in term)) {
      if ('id' in term && term.id === name) return true;
    } else if (!term.ground) for (const arg of term.args) pending.push(arg);
  }
  return false;
}
