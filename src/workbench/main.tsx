import { render } from 'preact';
import { App } from './app.js';
import { withExample } from './model/acts.js';
import { keepSearching } from './state/corpus.js';
import { tour } from './state/examples.js';
import { keepReading } from './state/reading.js';
import { keepRunning } from './state/runs.js';
import { restoreAndKeepSaving } from './state/storage.js';
import { workspace } from './state/workspace.js';

workspace.value = withExample(workspace.value, tour());
await restoreAndKeepSaving();
document.body.replaceChildren();
render(<App />, document.body);
keepRunning();
keepReading();
keepSearching();
