import type { NamedRecord } from '../record.js';
import { addBrands } from './brands.js';
import { cityRecords } from './cities.js';
import { readCoreList } from './core-list.js';
import { NameIndex } from './name-index.js';
import { wordNetRecords } from './wordnet-names.js';

/** The default base's entities. Each source adds only what the better ones before it lack. */
export function defaultRecords(): NamedRecord[] {
  const index = new NameIndex();
  for (const record of readCoreList()) index.add(record);
  for (const record of wordNetRecords(index)) index.add(record);
  addBrands(index);
  const towns = new Map<string, NamedRecord>();
  for (const town of cityRecords(index)) if (!towns.has(town.title)) towns.set(town.title, town);
  return [...index.records.values(), ...towns.values()];
}
