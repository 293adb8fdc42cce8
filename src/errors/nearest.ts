import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 100;

/** The choice that `name` is most likely a slip for, if any is close. */
export function nearest(name: string, choices: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const plain = (text: string): string => text.toLowerCase().replace(/[_\s-]/g, '');
  const wanted = plain(name);
  let best: string | undefined;
  let fewestEdits =
    wanted.length <= 3 ? Math.ceil(wanted.length / 2) : Math.ceil(wanted.length / 3) + 1;
  for (const choice of choices) {
    const edits = choice.length > LONGEST_COMPARED ? fewestEdits : distance(wanted, plain(choice));
    if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
  }
  return best;
}
