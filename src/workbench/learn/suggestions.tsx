import type { CaseMatch, LearnResponse } from '../../learn/results.js';
import { shorten } from '../../prolog/diagnostics.js';
import { Button } from '../controls/button.js';
import { OWN_SOURCE } from '../model/requests.js';
import { counted } from '../model/wording.js';
import { wordsOf } from '../results/strays.js';
import { Code } from '../rules/code.js';
import { goToLine } from '../rules/rules-editor.js';
import { accept, type Learning } from '../state/learning.js';
import { rules } from '../state/workspace.js';

const MAX_QUOTED = 240;

export function Suggestions({ asked, response }: { asked: Learning; response: LearnResponse }) {
  const { suggestions, notes } = response;
  const isOld = asked.rules !== rules.value;
  return (
    <>
      {isOld && <p class="note warning">The rules have changed. Press “Suggest rules” again.</p>}
      <p class="note summary">{summaryOf(response)}</p>
      <ul class="starters" aria-label="Suggested rules">
        {suggestions.map((suggestion) => {
          const { text, replaces, gains, loses } = suggestion;
          const isOwn = !replaces || replaces.source === OWN_SOURCE;
          return (
            <li key={text}>
              <div>
                <strong>
                  {replaces
                    ? `Narrow the clause on line ${replaces.line}${isOwn ? '' : ` of ${replaces.source}`}`
                    : 'A new clause'}
                </strong>
                <Button
                  look="outline"
                  icon="tick"
                  disabled={isOld || !isOwn}
                  onClick={() => {
                    accept(suggestion, asked);
                    goToLine(replaces?.line ?? asked.rules.trim().split('\n').length + 2);
                  }}
                >
                  Accept
                </Button>
              </div>
              <Effect
                verb="Gains"
                matches={gains}
                isGood={({ isRight }) => isRight}
                asked={asked}
              />
              <Effect
                verb="Loses"
                matches={loses}
                isGood={({ isRight }) => !isRight}
                asked={asked}
              />
              <Code source={text.replace(/^%.*\n/gm, '').trim()} />
            </li>
          );
        })}
      </ul>
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
    </>
  );
}

function summaryOf({ suggestions, fit, validation }: LearnResponse): string {
  const { right, wrong, missed } = fit;
  const found = `finds ${right} of your ${counted(right + missed, 'example')}, and ${counted(wrong, 'wrong match', 'wrong matches')}.`;
  if (suggestions.length === 0) return `Nothing to suggest. The rule ${found}`;
  const tested = validation
    ? ` Of those that it was not shown, it found ${validation.right} of ${validation.right + validation.missed}, and ${validation.wrong} wrong.`
    : '';
  return `With all this, the rule ${found}${tested}`;
}

interface EffectProps {
  verb: string;
  matches: CaseMatch[];
  isGood(match: CaseMatch): boolean;
  asked: Learning;
}

function Effect({ verb, matches, isGood, asked }: EffectProps) {
  const named = ({ match, case: index }: CaseMatch): string =>
    Object.keys(match).length > 0 ? wordsOf({ match }) : asked.cases[index]!.name;
  return (
    <>
      {[true, false].map((isRight) => {
        const some = matches.filter((match) => match.isRight === isRight);
        return (
          some[0] && (
            <p key={isRight}>
              <span class={`tag ${isGood(some[0]) ? 'good' : 'bad'}`}>
                {verb} {some.length} {isRight ? 'right' : 'wrong'}
              </span>{' '}
              {shorten(some.map(named).join('; '), MAX_QUOTED)}
            </p>
          )
        );
      })}
    </>
  );
}
