import { createContext, Script } from 'node:vm';
import { type Ending, OutOfMemory } from './engine.js';

const context = createContext({ work: undefined });
const script = new Script('work()');

/**
 * Runs synchronous work under a deadline. V8 ends it from outside, WebAssembly included, so neither
 * `catch/3` nor one long arithmetic step escapes, as they would an inference limit.
 */
export function withinLimits(timeMs: number, work: () => void): Ending {
  context.work = work;
  try {
    script.runInContext(context, { timeout: Math.max(1, Math.ceil(timeMs)) });
    return 'finished';
  } catch (thrown) {
    const { code, name } = thrown as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'timeout';
    // V8 raises RangeError for an overfull stack, string or array; an overfull C stack traps.
    if (thrown instanceof OutOfMemory || name === 'RangeError' || name === 'RuntimeError')
      return 'memory';
    throw thrown;
  } finally {
    context.work = undefined;
  }
}
