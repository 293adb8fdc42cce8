import { useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { type Answer, askedRules } from '../state/runs.js';

const MAX_LISTED = 6;

/** Names the rules that have no results here, and why. */
export function RulesLeftOut({ answer: { defined, output, options } }: { answer: Answer }) {
  const [listsAll, setListsAll] = useState(false);
  const names = [...defined.rules]
    .filter(([rule, { hasGoals }]) => hasGoals && !Object.hasOwn(output.rules, rule))
    .map(([rule]) => rule);
  if (names.length === 0) return null;
  const listed = listsAll ? names : names.slice(0, MAX_LISTED);
  return (
    <p class="note left-out">
      {options.extractors.trim()
        ? 'Not among the rules to run, in Options:'
        : 'A rule that another uses gives no results of its own:'}
      {listed.map((rule) => (
        <Button
          key={rule}
          look="link"
          onClick={() => (askedRules.value = [...askedRules.value, rule])}
        >
          Show {rule}
        </Button>
      ))}
      {listed.length < names.length && (
        <Button look="link" onClick={() => setListsAll(true)}>
          and {names.length - listed.length} more
        </Button>
      )}
    </p>
  );
}

const NEEDS = [
  ['dictionaries', 'Dictionaries', ['entity_dictionary', 'entity_data']],
  ['classifiers', 'Classifiers', ['category']],
] as const;

/** Warns of goals that cannot hold with the options as they are. */
export function OptionsLacking({ answer: { defined, options } }: { answer: Answer }) {
  return (
    <>
      {NEEDS.map(([option, label, predicates]) => {
        const used = predicates.find((predicate) => defined.uses.has(predicate));
        return used && options[option].trim() === '' ? (
          <p key={option} class="note warning">
            <span>
              <code>{used}</code> never holds while “{label}”, in Options, is empty.
            </span>
          </p>
        ) : null;
      })}
    </>
  );
}
