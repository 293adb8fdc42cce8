import { render } from 'preact';
import { App } from './app.js';
import { openFirstExample } from './state/examples.js';
import { notifyError } from './state/notices.js';
import { loadPredicates } from './state/predicates.js';
import { keepReading } from './state/reading.js';
import { keepRunning } from './state/runs.js';
import { restoreAndKeepSaving } from './state/storage.js';

const hasWork = await restoreAndKeepSaving();
document.body.replaceChildren();
render(<App />, document.body);
keepRunning();
keepReading();
loadPredicates();
if (!hasWork) await openFirstExample().catch(notifyError);
