import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SHARED_DATA } from '../support/run-rules.js';
import { folderWith } from './run-command.js';

function hornbook(...args: string[]) {
  const env = { ...process.env, HORNBOOK_DATA: SHARED_DATA, HORNBOOK_TIME_LIMIT_MS: '60000' };
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', ...args], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  return { child, ended: ended.then(([[code], stderr]) => ({ code, stderr })) };
}

it('exits with 2 on wrong usage', async () => {
  expect(await hornbook('check', 'no-such.pl').ended).toEqual({
    code: 2,
    stderr: expect.stringContaining('hornbook: Cannot read no-such.pl'),
  });
});

it.runIf(existsSync('/dev/full'))('says so when its output cannot be written', () => {
  const command = `"${process.execPath}" dist/cli/main.js keys list --data "${SHARED_DATA}" >/dev/full`;
  const { status, stderr } = spawnSync('sh', ['-c', command], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^hornbook: .*no space left.*\n$/)]);
});

it('resumes a run from standard input that was killed', async () => {
  const at = folderWith({ 'r.pl': 'r(W) :- token(W, cat).' });
  const args = ['analyze', '-r', at('r.pl'), '-o', at('out.jsonl'), '--workers', '1'];
  const line = (id: number) => `${JSON.stringify({ id, text: 'The cat sat down. '.repeat(60) })}\n`;

  const first = hornbook(...args);
  let sent = 0;
  await vi.waitFor(
    () => {
      first.child.stdin.write(line(sent++));
      const { tally } = JSON.parse(readFileSync(at('out.jsonl.progress'), 'utf8'));
      expect(tally.documents).toBeGreaterThan(0);
    },
    { timeout: 100_000, interval: 200 },
  );
  first.child.stdin.destroy();
  first.child.kill('SIGKILL');
  await first.ended;

  const ids = Array.from({ length: sent + 3 }, (_, id) => id);
  const second = hornbook(...args, '--resume');
  second.child.stdin.end(ids.map(line).join(''));
  expect(await second.ended).toMatchObject({ code: 0 });
  const records = readFileSync(at('out.jsonl'), 'utf8').trimEnd().split('\n');
  expect(records.map((record) => Number(JSON.parse(record).id))).toEqual(ids);
});
