import { useMemo, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { Empty } from '../controls/messages.js';
import { firstOfPage, PAGE_SIZE, Pager } from '../controls/pages.js';
import { entityFacts, topicFact } from '../model/goals.js';
import type { ReadEntity } from '../model/reading.js';
import { selectInText } from '../text/text-editor.js';
import { GoalCells, GoalHeadings } from './goal-cells.js';
import type { ViewProps } from './view-props.js';

function Score({ value, rowSpan }: { value: number; rowSpan?: number }) {
  return (
    <td class="score" rowSpan={rowSpan}>
      <span class="bar" style={{ '--score': value }} />
      {value.toFixed(2)}
    </td>
  );
}

/** The mentions of each entity, the most relevant entity first. */
function grouped(entities: ReadEntity[]): ReadEntity[][] {
  const groups = new Map<string, ReadEntity[]>();
  for (const entity of entities) {
    const key = `${entity.type.at(-1)} ${entity.entityId}`;
    if (!groups.get(key)?.push(entity)) groups.set(key, [entity]);
  }
  return [...groups.values()].sort(([a], [b]) => b!.relevanceScore - a!.relevanceScore);
}

export function EntitiesView({ reading: { entities } }: ViewProps) {
  const groups = useMemo(() => grouped(entities), [entities]);
  const [page, setPage] = useState(0);
  const first = Math.min(page, firstOfPage(groups.length - 1));
  if (groups.length === 0)
    return <Empty title="No entities">This text has no names, dates or amounts.</Empty>;
  return (
    <>
      <table class="facts">
        <thead>
          <tr>
            <th>Entity</th>
            <th class="score">Relevance</th>
            <th class="score">Confidence</th>
            <GoalHeadings />
          </tr>
        </thead>
        <tbody>
          {groups.slice(first, first + PAGE_SIZE).map((mentions) => {
            const entity = mentions[0]!;
            const facts = entityFacts(entity);
            const rowSpan = facts.length;
            return facts.map((fact, index) => (
              <tr key={`${entity.id} ${fact.goal}`} class={index > 0 ? 'continued' : ''}>
                {index === 0 && (
                  <>
                    <td rowSpan={rowSpan}>
                      <Button
                        look="link"
                        onClick={() =>
                          selectInText({ from: entity.startingPos, to: entity.endingPos })
                        }
                      >
                        {entity.entityEnglishId || entity.matchedText}
                      </Button>
                      {mentions.length > 1 && <span class="count"> ×{mentions.length}</span>}
                    </td>
                    <Score value={entity.relevanceScore} rowSpan={rowSpan} />
                    <td class="score" rowSpan={rowSpan}>
                      {entity.confidenceScore.toFixed(1)}
                    </td>
                  </>
                )}
                <GoalCells fact={fact} about={fact.value} />
              </tr>
            ));
          })}
        </tbody>
      </table>
      <Pager total={groups.length} first={first} onTurn={setPage} />
    </>
  );
}

export function TopicsView({ reading: { topics, coarseTopics } }: ViewProps) {
  const rows = [
    ...coarseTopics.map((topic) => ({ topic, fact: topicFact(topic, 'coarse_topic') })),
    ...topics.map((topic) => ({ topic, fact: topicFact(topic, 'topic') })),
  ];
  if (rows.length === 0)
    return <Empty title="No topics">This text is not clearly about any subject.</Empty>;
  return (
    <table class="facts">
      <thead>
        <tr>
          <th>Topic</th>
          <th class="score">Score</th>
          <GoalHeadings />
        </tr>
      </thead>
      <tbody>
        {rows.map(({ topic, fact }) => (
          <tr key={fact.goal}>
            <td>
              {topic.label} {coarseTopics.includes(topic) && <span class="tag">broad</span>}
            </td>
            <Score value={topic.score} />
            <GoalCells fact={fact} about={topic.label} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
