import { signal } from '@preact/signals';
import { Button } from './controls/button.js';
import { Splitter } from './controls/splitter.js';
import { InspectorPanel } from './inspector/inspector-panel.js';
import { DropTarget, KeyDialog, Toast } from './overlays.js';
import { ApiPage } from './reference/api-page.js';
import { GuidePage } from './reference/guide-page.js';
import { ResultsPanel } from './results/results-panel.js';
import { RulesPanel } from './rules/rules-panel.js';
import { lastAct, undo } from './state/workspace.js';
import { TextPanel } from './text/text-panel.js';

const PAGES = [
  { hash: '#/', title: 'Workbench' },
  { hash: '#/guide', title: 'Guide', Page: GuidePage },
  { hash: '#/api', title: 'API', Page: ApiPage },
];

const hash = signal(location.hash);
addEventListener('hashchange', () => {
  hash.value = location.hash;
});

const [leftShare, topShare] = [signal(50), signal(54)];

export function App() {
  const current = PAGES.find((page) => page.hash === hash.value) ?? PAGES[0]!;
  const { Page } = current;
  const shares = { '--left': `${leftShare.value}%`, '--top': `${topShare.value}%` };
  return (
    <>
      <header class="masthead">
        <h1>
          <img src="workbench/icon.svg" alt="" width="24" height="24" />
          Hornbook
        </h1>
        <nav aria-label="Pages">
          {PAGES.map((page) => (
            <a
              key={page.hash}
              href={page.hash}
              aria-current={page === current ? 'page' : undefined}
            >
              {page.title}
            </a>
          ))}
        </nav>
        <p>Describe what to find in a text. Matches appear as you type.</p>
        <UndoButton />
      </header>
      <main>
        {/* Hidden and not removed, so that the editors keep their history. */}
        <div class="bench" style={shares} hidden={Page !== undefined}>
          <RulesPanel />
          <TextPanel />
          <ResultsPanel />
          <InspectorPanel />
          <Splitter label="Width of the rules" orientation="vertical" share={leftShare} />
          <Splitter label="Height of the editors" orientation="horizontal" share={topShare} />
        </div>
        {Page && <Page />}
        <DropTarget />
        <KeyDialog />
      </main>
      <Toast />
    </>
  );
}

function UndoButton() {
  const label = lastAct.value ? `Take back: ${lastAct.value}` : 'Nothing to take back';
  return <Button icon="undo" label={label} disabled={!lastAct.value} onClick={undo} />;
}
