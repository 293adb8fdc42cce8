import { computed } from '@preact/signals';
import { Button } from '../controls/button.js';
import { Empty } from '../controls/messages.js';
import { type Tab, TabPanel, Tabs } from '../controls/tabs.js';
import { CorpusView } from '../corpus/corpus-view.js';
import { LearnView } from '../learn/learn-view.js';
import { countMatches } from '../model/matches.js';
import { counted } from '../model/wording.js';
import { resultsTab } from '../state/attention.js';
import { activeAnswer, activeRun, isCurrent } from '../state/runs.js';
import { activeDocument, documents } from '../state/workspace.js';
import { CasesView } from './cases-view.js';
import { CountsView } from './counts-view.js';
import { MatchesView } from './matches-view.js';

const VIEWS = {
  matches: MatchesView,
  counts: CountsView,
  corpus: CorpusView,
  learn: LearnView,
  printed: PrintedView,
  cases: CasesView,
};

const markedCount = computed(
  () => documents.value.filter(({ verdicts }) => verdicts.length > 0).length,
);

export function ResultsPanel() {
  const view = resultsTab.value;
  const View = VIEWS[view];
  const output = activeAnswer.value?.output;
  const tabs: Tab<typeof view>[] = [
    { id: 'matches', label: 'Matches' },
    { id: 'counts', label: 'All documents' },
    { id: 'corpus', label: 'Corpus' },
    { id: 'learn', label: 'Learn' },
    { id: 'printed', label: 'Printed', badge: output?.printed ? '•' : undefined },
    { id: 'cases', label: 'Cases', badge: markedCount.value || undefined },
  ];
  return (
    <section class="panel results" aria-labelledby="results-title">
      <div class="panel-head">
        <h2 id="results-title">Results</h2>
        <Button
          look="outline"
          class="skip"
          onClick={() => document.getElementById('inspected')!.focus()}
        >
          Skip to what rules see
        </Button>
        <Tabs
          label="Results"
          panel="result"
          tabs={tabs}
          current={view}
          onChoose={(id) => {
            resultsTab.value = id;
          }}
        />
        <Status />
      </div>
      <TabPanel key={view} id="result" label={tabs.find(({ id }) => id === view)!.label}>
        <View />
      </TabPanel>
    </section>
  );
}

function Status() {
  const [state, text] = statusOf();
  return (
    <span class={`status ${state}`} role="status">
      {text}
    </span>
  );
}

function statusOf(): [state: string, text: string] {
  const run = activeRun.value;
  if (!run || !isCurrent(run, activeDocument.value)) return ['running', 'Running'];
  if (run.error) return ['failed', 'Failed'];
  const errors = run.diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) return ['failed', counted(errors, 'error')];
  return [
    'done',
    run.answer ? counted(countMatches(run.answer.output), 'match', 'matches') : 'Ready',
  ];
}

function PrintedView() {
  const printed = activeAnswer.value?.output.printed;
  if (printed) return <pre class="printed">{printed}</pre>;
  return (
    <Empty title="Nothing was printed">
      To see a value while a rule runs, add a goal such as <code>write(Word), nl</code>.
    </Empty>
  );
}
