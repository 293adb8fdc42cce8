import type { Predicate, PredicateTable } from '../api/client.js';
import { Prose } from '../controls/messages.js';
import { Code } from './code.js';

export interface Entry {
  name: string;
  signature: string;
  summary: string;
  group: string;
  predicate?: Predicate;
}

/** The predicates and the elements of `sequence`, as one list. */
export function entriesOf({ predicates, elements }: PredicateTable): Entry[] {
  return [
    ...predicates.map((predicate) => {
      const { name, summary, group, variadic } = predicate;
      const names = predicate.arguments.map((argument) => argument.name);
      const signature = `${name}(${[...names, ...(variadic ? ['…'] : [])].join(', ')})`;
      return { name, signature, summary, group, predicate };
    }),
    ...elements.map(({ signature, summary }) => ({
      name: signature.split('(')[0]!,
      signature,
      summary,
      group: 'Inside a sequence',
    })),
  ];
}

export function PredicateHelp({ entry: { signature, summary, predicate } }: { entry: Entry }) {
  return (
    <div class="help">
      <Code source={signature} isGoal />
      <p>
        <Prose text={summary} />
        {predicate?.shortForm && ' The first argument can be left out.'}
      </p>
      {predicate && <Details predicate={predicate} />}
    </div>
  );
}

function Details({ predicate }: { predicate: Predicate }) {
  const { goal, text, gives } = predicate.example;
  return (
    <>
      <dl>
        {predicate.arguments.map(({ name, description }) => (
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
