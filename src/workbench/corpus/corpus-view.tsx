import { useLayoutEffect, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { download } from '../controls/hand-over.js';
import { Empty, Failure } from '../controls/messages.js';
import { firstOfPage, PAGE_SIZE, Pager } from '../controls/pages.js';
import { RuleSelect } from '../controls/rule-select.js';
import { argumentsOf, cellOf, csvOf, DOCUMENT, NOTE, type Order, sorted } from '../model/hits.js';
import { counted } from '../model/wording.js';
import { hueOf } from '../state/attention.js';
import {
  chosenRule,
  corpusName,
  isWatched,
  type Listing,
  listing,
  MAX_NEAR_MISSES,
  type Search,
  search,
  searchableRules,
} from '../state/corpus.js';
import { Chart } from './chart.js';
import { CorporaDialog } from './corpora-dialog.js';
import { HitTable } from './hit-table.js';

const LISTINGS: Record<Listing, { label: string; note?: string; none: string }> = {
  matches: { label: 'Matches', none: 'The rule finds nothing in this corpus.' },
  changes: {
    label: 'Last edit',
    note: 'Change',
    none: 'Edit the rule, and the matches that it gains and loses appear here.',
  },
  'near misses': {
    label: 'Near misses',
    note: 'Lacks',
    none: 'No sentence meets all of a clause but one condition.',
  },
};

export function CorpusView() {
  const [isChoosing, setChoosing] = useState(false);
  useLayoutEffect(() => {
    isWatched.value = true;
    return () => {
      isWatched.value = false;
    };
  }, []);
  const [name, found] = [corpusName.value, search.value];
  return (
    <div class={`corpus ${hueOf(found?.question.rule ?? '')}`}>
      <div class="tools">
        <Button
          look="outline"
          icon="save"
          title="Choose or fill a corpus"
          onClick={() => setChoosing(true)}
        >
          <span class="clipped">{name ?? 'Choose a corpus'}</span>
        </Button>
        {found && <Choices rule={found.question.rule} />}
      </div>
      {found ? (
        <Hits key={`${name} ${found.question.rule} ${listing.value}`} found={found} />
      ) : name ? (
        <Empty title="No rules yet">Write one, and its matches in the corpus appear here.</Empty>
      ) : (
        <Empty title="Try a rule on thousands of documents">
          A corpus is stored on the server and read only once, so each try is quick.
        </Empty>
      )}
      {isChoosing && <CorporaDialog onClose={() => setChoosing(false)} />}
    </div>
  );
}

function Choices({ rule }: { rule: string }) {
  return (
    <>
      <RuleSelect label="Rule" rules={searchableRules.value} current={rule} choice={chosenRule} />
      <span class="trees">
        {Object.entries(LISTINGS).map(([id, { label }]) => (
          <Button
            key={id}
            aria-pressed={listing.value === id}
            onClick={() => {
              listing.value = id as Listing;
            }}
          >
            {label}
          </Button>
        ))}
      </span>
    </>
  );
}

function Hits({ found }: { found: Search }) {
  const { hits, question, error, isDone } = found;
  const { note, none } = LISTINGS[question.listing];
  const [order, setOrder] = useState<Order>();
  const [group, setGroup] = useState<{ column?: string; value?: string }>({
    column: question.listing === 'near misses' ? NOTE : undefined,
  });
  const [page, setPage] = useState(0);

  const columns = new Map([
    ...(note ? [[NOTE, note] as const] : []),
    ...argumentsOf(hits).map((name) => [name, name] as const),
    [DOCUMENT, 'Document'],
  ]);
  const column = columns.has(group.column ?? '') ? group.column : undefined;
  const inGroup = hits.filter((hit) => column && cellOf(hit, column) === group.value);
  const listed = sorted(inGroup.length > 0 ? inGroup : hits, order);
  const first = Math.min(page, firstOfPage(listed.length - 1));
  const fromTop =
    <Value,>(set: (value: Value) => void) =>
    (value: Value) => {
      set(value);
      setPage(0);
    };
  return (
    <>
      <div class="tools">
        <span class={`progress ${isDone ? 'done' : ''}`} role="status">
          {summaryOf(found)}
        </span>
        <select
          aria-label="Group by"
          value={column ?? ''}
          onChange={({ currentTarget }) => fromTop(setGroup)({ column: currentTarget.value })}
        >
          <option value="">No groups</option>
          {[...columns].map(([id, label]) => (
            <option key={id} value={id}>
              Group by {label}
            </option>
          ))}
        </select>
        <Pager total={listed.length} first={first} onTurn={setPage} />
        <Button
          icon="download"
          label="Download this list as CSV"
          disabled={!isDone || error !== undefined || listed.length === 0}
          onClick={() => download(`${question.rule}.csv`, csvOf(question.rule, listed))}
        />
      </div>
      {error && <Failure error={error} />}
      {warningsOf(found).map((warning) => (
        <p key={warning} class="note warning">
          {warning}
        </p>
      ))}
      {column && hits.length > 0 && (
        <Chart
          hits={hits}
          column={column}
          chosen={group.value}
          onChoose={(value) => fromTop(setGroup)({ column, value })}
        />
      )}
      {hits.length > 0 ? (
        <HitTable
          rule={question.rule}
          hits={listed.slice(first, first + PAGE_SIZE)}
          columns={columns}
          order={order}
          onOrder={fromTop(setOrder)}
        />
      ) : (
        isDone && !error && <p class="note">{none}</p>
      )}
    </>
  );
}

function summaryOf({ question: { rule, listing }, hits, totals, isDone, error }: Search): string {
  const number = (count = 0): string => count.toLocaleString('en');
  if (error) return hits.length > 0 ? 'Stopped. These rows are from before.' : 'Stopped';
  const sum =
    listing === 'near misses'
      ? counted(hits.length, 'near miss', 'near misses')
      : !totals
        ? ''
        : totals.gained
          ? `${number(totals.gained[rule])} gained, ${number(totals.lost?.[rule])} lost`
          : `${counted(totals.matches[rule] ?? 0, 'match', 'matches')} in ${number(totals.matched)} of ${counted(totals.documents, 'document')}`;
  return isDone ? sum : `Searching… ${sum}${totals ? `, ${number(totals.searched)} read` : ''}`;
}

function warningsOf({ question, hits, totals, isCut, fault, untried, error }: Search): string[] {
  const cut =
    question.listing === 'near misses'
      ? `Only the first ${MAX_NEAR_MISSES} are listed for each condition.`
      : `Only the first ${hits.length.toLocaleString('en')} are listed and grouped. For all, use “hornbook corpus query”.`;
  return [
    isCut && cut,
    fault && `The rule did not finish in ${counted(totals?.failed || 1, 'document')}. ${fault}`,
    !error && untried.length > 0 && `The rule cannot run without ${untried.join(', or ')}.`,
  ].flatMap((warning) => warning || []);
}
