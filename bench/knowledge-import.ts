// Imports made-up entities into a folder and prints the most memory seen. It runs as a process of
// its own, so that the memory is the import's alone.
import { importKnowledgeBase } from '../src/knowledge/base/import/import-base.js';
import { madeUpEntities } from './knowledge-samples.js';

const [dataFolder, count] = process.argv.slice(2);
const memory: number[] = [];
const onProgress = () => memory.push(process.memoryUsage.rss());
const source = { name: 'made-up entities', open: () => madeUpEntities(Number(count)) };
await importKnowledgeBase([source], { dataFolder: dataFolder!, onProgress });
onProgress();
process.stdout.write(String(Math.max(...memory)));
