import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Turns } from '../../src/pool/turns.js';

/** "a/x" is a job of the caller a, and of the kind x. */
const job = (name: string, size = 1) => ({ turn: name.split('/'), size });
type Job = ReturnType<typeof job>;

function queueOf(...jobs: Job[]): Turns<Job> {
  const turns = new Turns<Job>();
  for (const one of jobs) turns.add(one);
  return turns;
}

test('callers take turns, and so do the kinds of job that one caller has', () => {
  const turns = queueOf(...'a/x a/x a/x a/y b/x b/x'.split(' ').map((name) => job(name)));
  const order = [];
  for (let next = turns.next(); next; next = turns.next()) {
    order.push(next.turn.join('/'));
    turns.finish(next);
  }
  expect(order.join(' ')).toBe('a/x b/x a/y b/x a/x a/x');
  expect([turns.waiting, turns.size]).toEqual([0, 0]);
});

test('a free worker goes to the caller with the fewest running', () => {
  const turns = queueOf(job('a'), job('a'), job('b'), job('b'));
  turns.next();
  turns.finish(turns.next()!);
  expect(turns.next()?.turn).toEqual(['b']);
});

test('the job to refuse is the newest of whoever has most', () => {
  const jobs = [job('a/x'), job('a/x'), job('a/y'), job('b/x', 9), job('c/x', 9)];
  const turns = queueOf(...jobs);
  expect(turns.greediest('waiting')).toBe(jobs[1]);
  expect(turns.greediest('size')).toBe(jobs[4]);
});

test('on one worker, no caller is served twice while another waits', () => {
  const acts = fc.array(fc.constantFrom('a', 'a', 'b', 'c', 'd', 'done', 'done'), {
    size: 'large',
  });
  const holds = fc.property(acts, (given) => {
    const turns = new Turns<Job>();
    /** By each caller who waits: how many jobs it has, and who has been served meanwhile. */
    const waiting = new Map<string, { jobs: number; passedBy: Set<string> }>();
    let running: Job | undefined;
    for (const act of given) {
      if (act === 'done') {
        if (running) turns.finish(running);
        running = undefined;
      } else {
        turns.add(job(act));
        if (!waiting.has(act)) waiting.set(act, { jobs: 0, passedBy: new Set() });
        waiting.get(act)!.jobs++;
      }
      if (running) continue;
      running = turns.next();
      expect(running === undefined).toBe(waiting.size === 0);
      if (!running) continue;
      const [served] = running.turn as [string];
      for (const [caller, { passedBy }] of waiting) {
        expect(passedBy).not.toContain(served);
        if (caller === served) passedBy.clear();
        else passedBy.add(served);
      }
      if (--waiting.get(served)!.jobs === 0) waiting.delete(served);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});
