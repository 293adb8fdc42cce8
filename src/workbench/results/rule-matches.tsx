import { useLayoutEffect, useState } from 'preact/hooks';
import type { Match, RuleResult, RuleStatus } from '../../prolog/solve/output.js';
import { Button } from '../controls/button.js';
import { firstOfPage, PAGE_SIZE, Pager } from '../controls/pages.js';
import { missingMatches } from '../model/cases.js';
import { extentOfMatch, matchKey, textOf } from '../model/matches.js';
import { counted } from '../model/wording.js';
import { goToRule } from '../rules/rules-editor.js';
import { chosenMatch, hiddenRules, hueOf, toggleHighlights } from '../state/attention.js';
import { type Answer, changes, hideRule, isMarked } from '../state/runs.js';
import { activeId, activeVerdicts } from '../state/workspace.js';
import { selectInText } from '../text/text-editor.js';
import { WhyNot, WhySlow } from './explanations.js';
import { LostRow, MatchRow } from './match-row.js';
import { VerdictButton } from './verdict-button.js';

const UNFINISHED: Record<Exclude<RuleStatus, 'ok'>, string> = {
  error: 'has an error',
  timeout: 'ran out of time',
  memory: 'ran out of memory',
  truncated: 'stopped at a limit',
  not_run: 'did not run',
};

interface Props {
  rule: string;
  result: RuleResult;
  answer: Answer;
}

export function RuleMatches({ rule, result: { status, matches }, answer }: Props) {
  const [page, setPage] = useState(0);
  const [isAsking, setAsking] = useState(false);
  const chosen = chosenMatch.value?.rule === rule ? chosenMatch.value.index : undefined;
  useLayoutEffect(() => {
    if (chosen !== undefined) setPage(firstOfPage(chosen));
  }, [chosen]);

  const first = Math.min(page, firstOfPage(matches.length - 1));
  const change = changes.value.get(activeId.value)?.get(rule);
  const verdicts = activeVerdicts.value.filter((verdict) => verdict.rule === rule);
  const missing = status === 'ok' ? missingMatches(rule, verdicts, answer) : [];
  const missingKeys = new Set(missing.map(matchKey));
  const gone = (change?.gone ?? [])
    .slice(0, PAGE_SIZE)
    .filter((match) => !missingKeys.has(matchKey(match)));
  const shown = matches.slice(first, first + PAGE_SIZE);
  const columns = [
    ...new Set((shown.length > 0 ? shown : [...missing, ...gone]).flatMap(Object.keys)),
  ];
  const foundNothing = status === 'ok' && matches.length === 0;
  const isSlow = status === 'timeout';
  const canMiss = foundNothing || (status === 'ok' && columns.length > 0);
  const saysNothingIsRight = verdicts.some(({ match }) => !match);

  function askAbout(match: Match): void {
    const extent = extentOfMatch(match);
    if (extent) selectInText(extent);
    setAsking(true);
  }

  return (
    <section class={`rule ${hueOf(rule)}`} aria-label={rule}>
      <div class="rule-head">
        <input
          type="checkbox"
          aria-label={`Highlight ${rule}`}
          title="Highlight in the text"
          checked={!hiddenRules.value.has(rule)}
          onChange={() => toggleHighlights(rule)}
        />
        <h3 class="clipped">
          <button type="button" title="Go to the rule" onClick={() => goToRule(rule)}>
            {rule}
          </button>
        </h3>
        {(status === 'ok' || matches.length > 0) && (
          <span class="count">
            {foundNothing ? 'no match' : counted(matches.length, 'match', 'matches')}
          </span>
        )}
        {status !== 'ok' && <span class="tag bad">{UNFINISHED[status]}</span>}
        {change?.added.size ? <span class="tag good">{change.added.size} new</span> : null}
        {change?.gone.length ? <span class="tag bad">{change.gone.length} gone</span> : null}
        {answer.extras.includes(rule) && (
          <span class="tag" title="A request gives its results only if it names it.">
            shown only here
          </span>
        )}
        <div class="actions">
          {answer.extras.includes(rule) && !isMarked(rule) && (
            <Button look="link" aria-label={`Hide ${rule}`} onClick={() => hideRule(rule)}>
              Hide
            </Button>
          )}
          <Pager total={matches.length} first={first} onTurn={setPage} />
          {(foundNothing || saysNothingIsRight) && (
            <VerdictButton verdict={{ rule, right: true }} />
          )}
          {(canMiss || isSlow) && (
            <Button look="link" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
              {isSlow ? 'Why so slow?' : 'Why not?'}
            </Button>
          )}
        </div>
      </div>
      {isSlow && isAsking && <WhySlow rule={rule} answer={answer} />}
      {canMiss && isAsking && <WhyNot rule={rule} answer={answer} />}
      {shown.length + missing.length + gone.length > 0 && (
        <table class="matches">
          <thead class={columns.length === 0 ? 'unseen' : ''}>
            <tr>
              {(columns.length > 0 ? columns : ['Result']).map((column) => (
                <th key={column}>{column}</th>
              ))}
              <th class="row-actions">
                <span class="unseen">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((match, offset) => (
              <MatchRow
                // Not by its place in the text, which every letter typed before it would change.
                key={`${first + offset} ${Object.values(match).flat().map(textOf)}`}
                place={{ rule, index: first + offset }}
                match={match}
                columns={columns}
                answer={answer}
                isNew={change?.added.has(matchKey(match)) ?? false}
                isChosen={chosen === first + offset}
              />
            ))}
            {missing.map((match) => (
              <LostRow
                key={matchKey(match)}
                match={match}
                columns={columns}
                note="marked right, now missed"
              >
                <VerdictButton verdict={{ rule, match, right: true }} />
                <Button look="link" onClick={() => askAbout(match)}>
                  Why not?
                </Button>
              </LostRow>
            ))}
            {gone.map((match) => (
              <LostRow key={matchKey(match)} match={match} columns={columns} note="gone" />
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
