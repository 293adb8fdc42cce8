import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Awaited, Empty } from '../controls/messages.js';
import { type Tab, TabPanel, Tabs } from '../controls/tabs.js';
import { selection } from '../state/attention.js';
import { needsWholeText, reading } from '../state/reading.js';
import { activeText } from '../state/workspace.js';
import { EntitiesView, TopicsView } from './document-views.js';
import { SelectionView } from './selection-view.js';
import { SentenceView } from './sentence-view.js';

const VIEWS = {
  selection: SelectionView,
  sentence: SentenceView,
  entities: EntitiesView,
  topics: TopicsView,
};

export function InspectorPanel() {
  const [view, setView] = useState<keyof typeof VIEWS>('sentence');
  // The user's own click in the text asks about that word, unless they are studying sentences.
  const [isStudying, setStudying] = useState(false);
  const range = selection.value;
  const isPhrase = range !== undefined && range.from < range.to;
  useEffect(() => {
    const isInText = document.activeElement?.closest('#document');
    if (range && !range.movedByTyping && isInText && (isPhrase || !isStudying))
      setView('selection');
  }, [range]);

  useLayoutEffect(() => {
    needsWholeText.value = view === 'entities' || view === 'topics';
  }, [view]);

  function choose(chosen: typeof view): void {
    setView(chosen);
    setStudying(chosen === 'sentence');
  }

  const View = VIEWS[view];
  const { value } = reading.value;
  const tabs: Tab<typeof view>[] = [
    { id: 'selection', label: isPhrase ? 'Phrase' : 'Word' },
    { id: 'sentence', label: 'Sentence' },
    { id: 'entities', label: 'Entities' },
    { id: 'topics', label: 'Topics' },
  ];
  return (
    <section class="panel inspector" aria-labelledby="inspector-title">
      <div class="panel-head">
        <h2 id="inspector-title">What rules see</h2>
        <Tabs label="Annotations" panel="inspected" tabs={tabs} current={view} onChoose={choose} />
      </div>
      <TabPanel key={view} id="inspected" label={tabs.find(({ id }) => id === view)!.label}>
        {activeText.value.trim() === '' ? (
          <Empty title="No text yet">Its words, grammar, names and topics appear here.</Empty>
        ) : value ? (
          <View reading={value} onWord={() => choose('selection')} />
        ) : (
          <Awaited asked={reading.value} />
        )}
      </TabPanel>
    </section>
  );
}
