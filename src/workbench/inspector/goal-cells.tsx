import { Button } from '../controls/button.js';
import { copy } from '../controls/hand-over.js';
import type { Fact } from '../model/goals.js';
import { Code } from '../rules/code.js';
import { addRule } from '../rules/rules-editor.js';

/** The last two cells of a row: a goal, and what can be done with it. */
export function GoalCells({ fact: { goal, draft }, about }: { fact: Fact; about: string }) {
  return (
    <>
      <td class="goal">
        <Code source={goal} isGoal />
      </td>
      <td class="row-actions">
        <Button icon="copy" label={`Copy ${goal}`} onClick={() => copy(goal)} />
        <Button
          icon="add"
          label={`Add a rule with ${goal}`}
          onClick={() => addRule(about, draft)}
        />
      </td>
    </>
  );
}

export function GoalHeadings() {
  return (
    <>
      <th class="goal">In a rule</th>
      <th class="row-actions">
        <span class="unseen">Actions</span>
      </th>
    </>
  );
}
