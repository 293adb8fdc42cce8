import { shorten } from '../../prolog/diagnostics.js';
import { Button } from '../controls/button.js';
import { nameOf } from '../model/copies.js';
import { cellOf, contextOfHit, DOCUMENT, type Hit, NOTE, type Order } from '../model/hits.js';
import { HitButton, markWords, openCopy } from './hit-button.js';

const MAX_CELL = 80;
/** No context holds it, since control characters are taken out. */
const EDGE = '\0';

interface Props {
  rule: string;
  hits: Hit[];
  /** Each column's heading. */
  columns: Map<string, string>;
  order: Order | undefined;
  onOrder(order: Order): void;
}

export function HitTable({ rule, hits, columns, order, onOrder }: Props) {
  return (
    <table class="matches hits">
      <thead>
        <tr>
          {[...columns].map(([column, label]) => {
            const way = order?.isDescending ? 'descending' : 'ascending';
            const sort = order?.column === column ? way : undefined;
            return (
              <th key={column} aria-sort={sort}>
                <button
                  type="button"
                  title={`Sort by ${label}`}
                  onClick={() => onOrder({ column, isDescending: sort === 'ascending' })}
                >
                  {label}
                </button>
              </th>
            );
          })}
          <th class="row-actions">
            <span class="unseen">Actions</span>
          </th>
        </tr>
      </thead>
      {hits.map((hit, index) => (
        <HitRows key={index} rule={rule} hit={hit} columns={[...columns.keys()]} />
      ))}
    </table>
  );
}

function HitRows({ rule, hit, columns }: { rule: string; hit: Hit; columns: string[] }) {
  const context = contextOfHit(hit, (words) => EDGE + words + EDGE);
  // Its missing argument would be expected to stay missing.
  const isPartial = hit.found && Object.values(hit.match).some(({ length }) => length === 0);
  return (
    <tbody>
      <tr>
        {columns.map((column) => (
          <td key={column}>
            <Cell hit={hit} column={column} />
          </td>
        ))}
        <td class="row-actions">
          {isPartial && (
            <Button icon="pencil" label="Mark its words" onClick={() => markWords(hit, rule)} />
          )}
          {!isPartial &&
            [true, false].map((right) => (
              <HitButton key={right} hit={hit} verdict={{ rule, match: hit.match, right }} />
            ))}
        </td>
      </tr>
      {context && (
        <tr class="around">
          <td colSpan={columns.length + 1} class="quoted">
            {context.split(EDGE).map((part, index) => (
              <span key={index} class={index % 2 ? 'in-context' : ''}>
                {part}
              </span>
            ))}
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Cell({ hit, column }: { hit: Hit; column: string }) {
  const text = shorten(cellOf(hit, column), MAX_CELL);
  if (column === DOCUMENT)
    return (
      <Button look="link" title={`Open ${hit.id}`} onClick={() => openCopy(hit)}>
        <span class="clipped">{nameOf(hit)}</span>
      </Button>
    );
  if (column !== NOTE) return <span class="value">{text || '–'}</span>;
  if (hit.found)
    return (
      <code class="clipped" title={hit.note}>
        {text}
      </code>
    );
  return <span class={`tag ${text === 'lost' ? 'bad' : 'good'}`}>{text}</span>;
}
