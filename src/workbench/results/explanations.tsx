import type { Explanation } from '../../prolog/solve/output.js';
import { analyze } from '../api/client.js';
import { type Asked, useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Icon } from '../controls/icon.js';
import { Awaited } from '../controls/messages.js';
import type { MatchPlace } from '../model/highlights.js';
import { requestOf } from '../model/workspace.js';
import { Code } from '../rules/code.js';
import { goToLine } from '../rules/rules-editor.js';
import type { Answer } from '../state/runs.js';

/** Tracing slows rules down, so it is asked for only when someone wants to know. */
function useExplanation(rule: string, answer: Answer): Asked<Explanation> {
  return useRequest(
    async (signal) => {
      const request = requestOf(answer.rules, answer.text, answer.options);
      const { response, error } = await analyze(
        { ...request, extractors: [rule], explain: true },
        signal,
      );
      const explanation = response.customAnnotationOutput?.rules[rule]?.explanation;
      if (error && !explanation?.why.length) throw new Error(error);
      return explanation ?? { why: [], whyNot: [], clauses: [] };
    },
    [rule, answer],
  );
}

function LineLink({ line, column }: { line: number; column?: number }) {
  return (
    <Button look="link" onClick={() => goToLine(line, column)}>
      line {line}
    </Button>
  );
}

function describe(bindings: Record<string, string>): string[] {
  return Object.entries(bindings).map(([name, value]) => `${name} is ${value}`);
}

export function Why({ place, answer }: { place: MatchPlace; answer: Answer }) {
  const asked = useExplanation(place.rule, answer);
  if (!asked.value) return <Awaited asked={asked} />;
  const reason = asked.value.why.find(({ match }) => match === place.index);
  if (!reason)
    return <p class="explanation">No trace was kept of this match. Try it on a shorter text.</p>;
  return (
    <div class="explanation">
      <p>
        {reason.goals.length > 0 ? 'Every condition of the rule on ' : 'The fact on '}
        <LineLink line={reason.line} /> holds.
      </p>
      <ol>
        {reason.goals.map(({ goal, words, bindings }, index) => (
          <li key={index} class="held">
            <Icon name="tick" />
            <Code source={goal} isGoal />
            <span>{[...describe(bindings), ...words].join(', ')}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

export function WhyNot({ rule, answer }: { rule: string; answer: Answer }) {
  const asked = useExplanation(rule, answer);
  if (!asked.value) return <Awaited asked={asked} />;
  const { whyNot } = asked.value;
  if (whyNot.length === 0) return <p class="explanation">None of its conditions was tried.</p>;
  return (
    <div class="explanation">
      {whyNot.map(({ predicate, line, column, goal, bindings, found }, index) => (
        <div key={index} class="dead-end">
          <p>
            <code>{predicate.replace(/\/\d+$/, '')}</code> got as far as{' '}
            <LineLink line={line} column={column} />, where this did not hold:
          </p>
          <p class="missed">
            <Icon name="cross" />
            <Code source={goal} isGoal />
            <span>{describe(bindings).join(', ')}</span>
          </p>
          {found.map((instead) => (
            <p key={instead} class="instead">
              {instead}
            </p>
          ))}
        </div>
      ))}
    </div>
  );
}
