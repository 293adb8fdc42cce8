import { corpusNamed } from '../corpus/corpus.js';
import type { CorpusTask } from '../corpus/tasks.js';
import { learn } from '../learn/learn.js';
import type { LearnOptions, LearnResult } from '../learn/results.js';
import type { Context } from '../pipeline/prepare.js';
import type { Job } from './messages.js';
import type { Pool } from './pool.js';

const EVERY_TEXT = { rules: 'any.', withText: true };

/** Learns on a pool's workers, in the caller's turn. */
export function learnIn(
  pool: Pool,
  request: unknown,
  context: Context & LearnOptions,
  caller?: string,
): Promise<LearnResult> {
  const run = async (job: Job): Promise<Buffer> =>
    (await pool.run(job, context.signal, caller)).json;
  return learn(request, {
    ...context,
    work: (task) => run({ kind: 'learn', request: task }),
    async readCorpus(name, take, signal) {
      const work = async (task: CorpusTask): Promise<Buffer> => {
        signal.throwIfAborted();
        return run({ kind: 'corpus', request: task });
      };
      await corpusNamed(name, { ...context, work }).query(EVERY_TEXT, {
        signal,
        onDocument: ({ id, text = '' }) => take(id, text),
      });
    },
  });
}
