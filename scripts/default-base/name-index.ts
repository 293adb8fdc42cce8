import { kindOf, withAncestors } from '../../src/knowledge/base/classes.js';
import { nameKey, namesOf } from '../../src/knowledge/base/names.js';
import type { NamedRecord } from '../../src/knowledge/base/record.js';

/** The records gathered so far, for telling whether a later source repeats one. */
export class NameIndex {
  readonly records = new Map<string, NamedRecord>();
  private readonly byKey = new Map<string, NamedRecord[]>();

  /** Does nothing if the title is taken. */
  add(record: NamedRecord): void {
    if (this.records.has(record.title)) return;
    this.records.set(record.title, record);
    for (const [key, { form }] of namesOf(record)) {
      if (form !== 'partial') this.byKey.set(key, [...(this.byKey.get(key) ?? []), record]);
    }
  }

  named(name: string): NamedRecord[] {
    return this.byKey.get(nameKey(name)) ?? [];
  }

  /** The bearers of a name that are the same kind of thing as a member of the class. */
  namedLike(name: string, className: string): NamedRecord[] {
    return this.named(name).filter(({ classes }) => broadKind(classes) === broadKind([className]));
  }
}

function broadKind(classes: string[]): string {
  const kind = kindOf(withAncestors(classes));
  return kind === 'Company' ? 'Organisation' : kind;
}
