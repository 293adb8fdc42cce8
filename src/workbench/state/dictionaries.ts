import { namesIn } from '../model/workspace.js';
import { dictionaryEdits } from './retry.js';
import { options, update } from './workspace.js';

/** Changes a dictionary on the server, after which the rules run again. */
export async function editDictionary(edit: () => Promise<void>): Promise<void> {
  await edit();
  dictionaryEdits.value++;
}

export function setInUse(id: string, isUsed: boolean): void {
  const others = namesIn(options.value.dictionaries).filter((other) => other !== id);
  const dictionaries = (isUsed ? [...others, id] : others).join(', ');
  update({ options: { ...options.value, dictionaries } });
}
