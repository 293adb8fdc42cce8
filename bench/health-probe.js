// Asks for /healthz until it is told to stop, and then gives the longest wait in ms. It is a process
// of its own, so that the time which a benchmark spends on sending is not taken for the server's.
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';

const address = new URL('/healthz', process.argv[2]);
const isHealthy = () =>
  new Promise((resolve) => {
    get(address, { agent: false }, (answer) => resolve(answer.resume().statusCode === 200)).on(
      'error',
      () => resolve(false),
    );
  });

let [isOver, slowestMs] = [false, 0];
process.once('message', () => {
  isOver = true;
});
for (; !isOver && process.connected; await setTimeout(50)) {
  const started = performance.now();
  const ms = (await isHealthy()) ? performance.now() - started : Number.MAX_SAFE_INTEGER;
  slowestMs = Math.max(slowestMs, ms);
}
if (process.connected) process.send(slowestMs);
