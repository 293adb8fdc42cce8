import type { Entry } from '../../editor/entries.js';
import { Prose } from '../controls/messages.js';
import { Code } from './code.js';

export function PredicateHelp({ entry }: { entry: Entry }) {
  const { signature, summary, predicate } = entry;
  return (
    <div class="help">
      <Code source={signature} isGoal />
      <p>
        <Prose text={summary} />
        {predicate?.shortForm && ' The first argument can be left out.'}
      </p>
      {predicate && <Details {...entry} />}
    </div>
  );
}

function Details({ predicate, parameters }: Entry) {
  const { goal, text, gives } = predicate!.example;
  return (
    <>
      <dl>
        {parameters.map(({ name, description = '' }) => (
          <div key={name}>
            <dt class="code-variable">{name}</dt>
            <dd>
              <Prose text={description} />
            </dd>
          </div>
        ))}
      </dl>
      <p class="help-example">
        <Code source={goal} isGoal />
        <span>
          on “{text}” finds <strong>{gives.join(', ')}</strong>
        </span>
      </p>
    </>
  );
}
