import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { shorten } from '../../prolog/diagnostics.js';
import type { Match } from '../../prolog/solve/output.js';
import { Button } from '../controls/button.js';
import { revealInPanel } from '../controls/scroll.js';
import type { MatchPlace } from '../model/highlights.js';
import { extentOfMatch, rangeOf, textOf } from '../model/matches.js';
import { contextOf } from '../model/passages.js';
import { chosenMatch } from '../state/attention.js';
import type { Answer } from '../state/runs.js';
import { revealChosenMatch } from '../text/text-editor.js';
import { Why } from './explanations.js';
import { VerdictButton } from './verdict-button.js';

const MAX_CELL = 300;

interface Props {
  place: MatchPlace;
  match: Match;
  columns: string[];
  answer: Answer;
  isNew: boolean;
  isChosen: boolean;
}

export function MatchRow({ place, match, columns, answer, isNew, isChosen }: Props) {
  const [asksWhy, setAsksWhy] = useState(false);
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    // A row that is being clicked must not move from under the pointer.
    if (isChosen && !row.current!.contains(document.activeElement)) revealInPanel(row.current!);
  }, [isChosen]);

  function choose(): void {
    chosenMatch.value = place;
    revealChosenMatch();
  }

  const { rule } = place;
  return (
    <>
      <tr ref={row} aria-current={isChosen} onClick={choose} onFocusIn={choose}>
        <Cells match={match} columns={columns} text={answer.text} />
        <td class="row-actions">
          {isNew && <span class="tag good">new</span>}
          <VerdictButton verdict={{ rule, match, right: true }} />
          <VerdictButton verdict={{ rule, match, right: false }} />
          <Button look="link" aria-expanded={asksWhy} onClick={() => setAsksWhy(!asksWhy)}>
            Why?
          </Button>
        </td>
      </tr>
      {asksWhy && (
        <tr class="reason">
          <td colSpan={Math.max(1, columns.length) + 1}>
            <Why place={place} answer={answer} />
          </td>
        </tr>
      )}
    </>
  );
}

type CellProps = Pick<Props, 'match' | 'columns'>;

export function LostRow(props: CellProps & { note: string; children?: ComponentChildren }) {
  return (
    <tr class="lost">
      <Cells match={props.match} columns={props.columns} />
      <td class="row-actions">
        <span class="tag bad">{props.note}</span>
        {props.children}
      </td>
    </tr>
  );
}

/** A lone value has room for the words around it, which tell one "refund" from the next. */
function Cells({ match, columns, text }: CellProps & { text?: string }) {
  if (columns.length === 0) return <td>True of this document</td>;
  const extent = text && columns.length === 1 && extentOfMatch(match);
  const [before, after] = extent ? contextOf(text, extent) : [];
  return (
    <>
      {columns.map((column) => {
        const values = match[column] ?? [];
        return (
          <td key={column} class={values.some(rangeOf) ? 'quoted' : ''}>
            {before && <span class="context">{before}</span>}
            <span class={extent ? 'value in-context' : 'value'}>
              {values.length > 0 ? shorten(values.map(textOf).join(' '), MAX_CELL) : '–'}
            </span>
            {after && <span class="context">{after}</span>}
          </td>
        );
      })}
    </>
  );
}
