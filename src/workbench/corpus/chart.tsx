import { useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { countsBy, type Hit } from '../model/hits.js';

const [FIRST_BARS, MORE_BARS] = [7, 24];

interface Props {
  hits: Hit[];
  column: string;
  chosen: string | undefined;
  onChoose(value: string | undefined): void;
}

/** A bar for each value of a column. Pressing one narrows the list to it. */
export function Chart({ hits, column, chosen, onChoose }: Props) {
  const [shown, setShown] = useState(FIRST_BARS);
  const counts = countsBy(hits, column);
  const most = counts[0]![1];
  return (
    <ul class="chart" aria-label="Counts">
      {counts.slice(0, shown).map(([value, count]) => (
        <li key={value}>
          <button
            type="button"
            title={value}
            aria-pressed={value === chosen}
            onClick={() => onChoose(value === chosen ? undefined : value)}
          >
            <span class="clipped">{value || '–'}</span>
            <span class="bar" style={{ '--score': count / most }} />
            <span class="count">{count.toLocaleString('en')}</span>
          </button>
        </li>
      ))}
      {counts.length > shown && (
        <li>
          <Button look="link" onClick={() => setShown(shown + MORE_BARS)}>
            Show more of {counts.length.toLocaleString('en')}
          </Button>
        </li>
      )}
    </ul>
  );
}
