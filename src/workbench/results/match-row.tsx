import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { shorten } from '../../prolog/diagnostics.js';
import type { Match } from '../../prolog/solve/output.js';
import { Button } from '../controls/button.js';
import type { MatchPlace } from '../model/highlights.js';
import { rangeOf, textOf } from '../model/matches.js';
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
    if (isChosen) scrollPanelTo(row.current!);
  }, [isChosen]);

  function choose(): void {
    chosenMatch.value = place;
    revealChosenMatch();
  }

  const { rule } = place;
  return (
    <>
      <tr ref={row} aria-current={isChosen} onClick={choose} onFocusIn={choose}>
        <Cells match={match} columns={columns} />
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

/** `scrollIntoView` would move the whole page too, away from the word that was clicked. */
function scrollPanelTo(row: HTMLElement): void {
  const panel = row.closest('.panel-body')!;
  const [outer, inner] = [panel.getBoundingClientRect(), row.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    panel.scrollTop += inner.top - outer.top - outer.height / 2;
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

function Cells({ match, columns }: CellProps) {
  if (columns.length === 0) return <td>True of this document</td>;
  return (
    <>
      {columns.map((column) => {
        const values = match[column] ?? [];
        return (
          <td key={column} class={values.some(rangeOf) ? 'quoted' : ''}>
            {values.length > 0 ? shorten(values.map(textOf).join(' '), MAX_CELL) : '–'}
          </td>
        );
      })}
    </>
  );
}
