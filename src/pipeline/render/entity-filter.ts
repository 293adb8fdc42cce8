import type { EntityOutput } from '../response.js';

export interface EntityFilter {
  allowOverlap: boolean;
  dbpediaTypes: string[];
  freebaseTypes: string[];
}

/** The entities that pass the filter, and those that a rule links to, in their order. */
export function filterEntities(
  entities: EntityOutput[],
  { allowOverlap, dbpediaTypes, freebaseTypes }: EntityFilter,
  linked: ReadonlySet<number>,
): EntityOutput[] {
  const plain = (type: string): string => type.toLowerCase().replace(/\/$/, '');
  const wanted = new Set([...dbpediaTypes, ...freebaseTypes].map(plain));
  const typed = entities.filter(
    (entity) =>
      wanted.size === 0 ||
      [...entity.type, ...entity.freebaseTypes].some((type) => wanted.has(plain(type))),
  );
  const kept = new Set(allowOverlap ? typed : withoutOverlaps(typed));
  return entities.filter((entity) => kept.has(entity) || linked.has(entity.id));
}

/** The longest wins; then an entry of the caller's own; then the surest. */
function withoutOverlaps(entities: EntityOutput[]): EntityOutput[] {
  const taken = new Set<number>();
  return entities
    .toSorted(
      (a, b) =>
        b.matchingTokens.length - a.matchingTokens.length ||
        Number(Boolean(b.sourceId)) - Number(Boolean(a.sourceId)) ||
        b.confidenceScore - a.confidenceScore,
    )
    .filter(({ matchingTokens }) => {
      if (matchingTokens.some((position) => taken.has(position))) return false;
      for (const position of matchingTokens) taken.add(position);
      return true;
    });
}
