import { corpusNamed } from '../../src/corpus/corpus.js';
import { doTask } from '../../src/corpus/tasks.js';
import { ruleSetLibrary } from '../../src/pipeline/rule-sets/library.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { TEST_SETTINGS } from '../support/run-rules.js';

/** A corpus whose tasks run in this process. */
export function localCorpus(name, data, beforeTask = (_task) => {}) {
  const settings = analyzerSettings.parse({ ...TEST_SETTINGS, data, workers: 1 });
  async function work(task, signal) {
    signal?.throwIfAborted();
    beforeTask(task);
    return Buffer.from(JSON.stringify({ result: await doTask(structuredClone(task), settings) }));
  }
  return corpusNamed(name, { settings, library: ruleSetLibrary(data), owner: 'default', work });
}
