import { learn } from '../../src/learn/learn.js';
import { doTask } from '../../src/learn/tasks.js';
import { ruleSetLibrary } from '../../src/pipeline/rule-sets/library.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { DEFAULT_OWNER } from '../../src/store/store.js';
import { TEST_SETTINGS } from '../support/run-rules.js';

const settings = analyzerSettings.parse(TEST_SETTINGS);

/** Learning in this process. Tasks still cross as plain data. */
export function learnLocally(request, options = {}) {
  const work = async (task) => {
    options.signal?.throwIfAborted();
    return Buffer.from(JSON.stringify({ result: await doTask(structuredClone(task), settings) }));
  };
  const library = ruleSetLibrary(settings.data);
  return learn(request, { settings, library, owner: DEFAULT_OWNER, work, ...options });
}
