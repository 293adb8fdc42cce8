// Loaded into a server and its workers. On SIGUSR2 it writes what the process holds to a file.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const folder = new URL(import.meta.url).searchParams.get('folder');
setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

process.on('SIGUSR2', () => {
  const resident = process.memoryUsage.rss();
  // Buffers are freed a collection after their owners.
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  const file = join(folder, String(process.pid));
  writeFileSync(`${file}.new`, JSON.stringify({ resident, live: heapUsed + external }));
  renameSync(`${file}.new`, file);
});
