import type { Find } from '../../learn/results.js';
import { Button } from '../controls/button.js';
import { HitButton, markWords } from '../corpus/hit-button.js';
import { nameOf } from '../model/copies.js';
import type { Hit } from '../model/hits.js';
import { textOf } from '../model/matches.js';
import { corpusName } from '../state/corpus.js';

const REASONS: Record<Find['why'], string> = {
  doubtful: 'found on thin evidence',
  nearly: 'nearly found',
  alike: 'like your examples',
};

/** A sentence that is marked becomes a case by itself, so the rest of its document need not be. */
export function Finds({ rule, finds }: { rule: string; finds: Find[] }) {
  if (finds.length === 0)
    return (
      <p class="note">
        No unmarked sentence would teach it more. Add documents
        {corpusName.value ? '' : ', or choose a corpus under Corpus'}.
      </p>
    );
  return (
    <ul class="finds" aria-label="Sentences to mark">
      {finds.map(({ document, start, text, why, matches }) => {
        const hit: Hit = { id: `${document} (at ${start})`, text, match: {} };
        return (
          <li key={hit.id}>
            <blockquote>{text}</blockquote>
            {matches.map((match, index) => (
              <div key={index}>
                <span class="guess">
                  {Object.entries(match)
                    .map(([name, values]) => `${name}: ${values.map(textOf).join(' ')}`)
                    .join(', ') || 'True of this sentence'}
                </span>
                <HitButton hit={{ ...hit, match }} verdict={{ rule, match, right: true }} />
                <HitButton hit={{ ...hit, match }} verdict={{ rule, match, right: false }} />
              </div>
            ))}
            <div>
              <span class="count clipped">
                {REASONS[why]}, in {nameOf({ id: document, text })}
              </span>
              <Button look="link" onClick={() => markWords(hit, rule)}>
                Mark words
              </Button>
              {matches.length === 0 && (
                <>
                  <span class="count">None here</span>
                  <HitButton hit={hit} verdict={{ rule, right: true }} />
                </>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
