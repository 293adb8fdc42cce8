import { InputError } from '../errors/input-error.js';
import { nearest } from '../errors/nearest.js';
import type { Collection, Collections } from './store.js';

type Kind = 'dictionary' | 'classifier' | 'corpus';

const MOST_LISTED = 20;

/** An id must survive a URL's path and a comma-separated list. */
export function checkId(kind: Kind | 'rule set', id: string): void {
  if (/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,127}$/u.test(id)) return;
  throw new InputError(
    'invalid_id',
    `${quoted(id)} cannot name a ${kind}. Use up to 128 letters, digits, "_", "-" and ".", ` +
      'and start with a letter or digit.',
  );
}

/** The collection with this id, or an error that names the nearest and those that exist. */
export async function existing<Summary extends Collection>(
  kind: Kind,
  collections: Pick<Collections<Summary, unknown>, 'get' | 'list'>,
  id: string,
): Promise<Summary> {
  const found = await collections.get(id);
  if (found) return found;
  const known = (await collections.list()).map((collection) => collection.id);
  throw unknownId(kind, id, known);
}

export function unknownId(kind: Kind, id: string, known: string[]): InputError {
  const missing = `There is no ${kind} ${quoted(id)}.`;
  if (known.length === 0) {
    const command = `hornbook ${kind} ${kind === 'corpus' ? 'add' : 'import'}`;
    const advice = `None is stored: make one with "${command}".`;
    return new InputError(`unknown_${kind}`, `${missing} ${advice}`);
  }
  const near = nearest(id, known);
  const guess = near ? ` The nearest is ${quoted(near)}.` : '';
  const more = known.length > MOST_LISTED ? ` and ${known.length - MOST_LISTED} more` : '';
  return new InputError(
    `unknown_${kind}`,
    `${missing}${guess} Known: ${known.slice(0, MOST_LISTED).join(', ')}${more}.`,
  );
}

/** A user's text as a message shows it: short, and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
