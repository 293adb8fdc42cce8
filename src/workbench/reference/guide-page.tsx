import { useState } from 'preact/hooks';
import { ENTRIES } from '../../editor/entries.js';
import { Button } from '../controls/button.js';
import { Prose } from '../controls/messages.js';
import { newDocument } from '../model/workspace.js';
import { Code } from '../rules/code.js';
import { PredicateHelp } from '../rules/predicate-help.js';
import { openExample } from '../state/examples.js';
import lessons from './lessons.json' with { type: 'json' };
import { ReferenceLayout } from './reference-layout.js';

function TryIt({ about, rules, text }: { about: string; rules: string; text: string }) {
  function open(): void {
    const example = {
      name: 'example',
      rules: `${rules}\n`,
      samples: [newDocument('Example', text)],
    };
    openExample(example, 'Opened the example.');
    location.hash = '#/';
  }
  return (
    <Button look="outline" aria-label={`Try it: ${about}`} onClick={open}>
      Try it
    </Button>
  );
}

function Lessons({ shown }: { shown: typeof lessons }) {
  return (
    <ol class="lessons">
      {shown.map(({ title, explanation, rule, text, finds }) => (
        <li key={title} class="card">
          <div>
            <h4>{title}</h4>
            <p>
              <Prose text={explanation} />
            </p>
            <p class="help-example">
              <Code source={rule.join('\n')} />
              <span>
                on “{text}” finds <strong>{finds.join(', ')}</strong>
              </span>
            </p>
          </div>
          <TryIt about={title} rules={rule.join('\n')} text={text} />
        </li>
      ))}
    </ol>
  );
}

export function GuidePage() {
  const [query, setQuery] = useState('');
  const entries = ENTRIES.filter(({ signature, summary, group }) =>
    `${signature} ${summary} ${group}`.toLowerCase().includes(query),
  );
  const shown = lessons.filter(({ title, explanation, rule }) =>
    `${title} ${explanation} ${rule.join(' ')}`.toLowerCase().includes(query),
  );
  const steps = shown.length > 0 ? [{ title: 'First steps', body: <Lessons shown={shown} /> }] : [];
  const groups = [...new Set(entries.map(({ group }) => group))].map((title) => ({
    title,
    body: entries
      .filter(({ group }) => group === title)
      .map((entry) => {
        const example = entry.predicate?.example;
        return (
          <div key={entry.signature} class="card">
            <PredicateHelp entry={entry} />
            {example && (
              <TryIt
                about={entry.signature}
                rules={`example(X) :-\n    ${example.goal}.`}
                text={example.text}
              />
            )}
          </div>
        );
      }),
  }));
  return (
    <ReferenceLayout
      title="How rules work"
      lead="A rule describes what you are looking for, and Hornbook finds every place in the text that fits. Start with the first steps; after them comes everything that a rule can ask."
      search={{ label: 'Search the guide', onInput: setQuery }}
      chapters={[...steps, ...groups]}
    />
  );
}
