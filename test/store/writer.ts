// Run as a child: adds batches of entries to the dictionary "d", and prints each acknowledged one.
import { writeSync } from 'node:fs';
import { openStore } from '../../src/store/open-store.js';

const [folder, prefix, batches] = process.argv.slice(2) as [string, string, string];
const dictionaries = (await openStore(folder)).dictionaries('ann');
await dictionaries.put('d', { matchType: 'token', caseInsensitive: false, language: 'any' });
for (let batch = 1; batch <= Number(batches); batch++) {
  const ids = Array.from({ length: 100 }, (_, index) => `${prefix}-${batch}-${index}`);
  await dictionaries.add(
    'd',
    ids.map((id) => ({ id, text: id, data: {} })),
  );
  writeSync(1, `${batch}\n`);
}
