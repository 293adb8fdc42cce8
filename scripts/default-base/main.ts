// Writes the default knowledge base. Each source adds only what the better ones before it lack.
import { DEFAULT_BASE_PATH } from '../../src/knowledge/base/format.js';
import type { NamedRecord } from '../../src/knowledge/base/record.js';
import { BaseWriter } from '../../src/knowledge/base/writer.js';
import { addBrands } from './brands.js';
import { cityRecords } from './cities.js';
import { readCoreList } from './core-list.js';
import { NameIndex } from './name-index.js';
import { wordNetRecords } from './wordnet-names.js';

const index = new NameIndex();
for (const record of readCoreList()) index.add(record);
for (const record of wordNetRecords(index)) index.add(record);
addBrands(index);
const towns = new Map<string, NamedRecord>();
for (const town of cityRecords(index)) if (!towns.has(town.title)) towns.set(town.title, town);

const writer = new BaseWriter(DEFAULT_BASE_PATH);
try {
  for (const record of [...index.records.values(), ...towns.values()]) writer.add(record);
  writer.publish({ source: 'default', alone: false });
} finally {
  writer.discard();
}
