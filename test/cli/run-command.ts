import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { check } from '../../src/pipeline/check.js';
import { prepareCheck } from '../../src/pipeline/prepare.js';
import { readCheck } from '../../src/pipeline/request.js';
import { ruleSetLibrary } from '../../src/pipeline/rule-sets/library.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import type { Analyzer, createAnalyzer } from '../../src/pool/analyzer.js';
import { DEFAULT_OWNER } from '../../src/store/store.js';
import { run, TEST_SETTINGS } from '../support/run-rules.js';

const settings = analyzerSettings.parse(TEST_SETTINGS);

/** The whole pipeline in this process, since a worker takes seconds to start. */
export const localAnalyzer: Analyzer = {
  analyze: (request) => run(request),
  async check(request) {
    const context = { settings, library: ruleSetLibrary(settings.data), owner: DEFAULT_OWNER };
    return check(await prepareCheck(readCheck(request, settings), context), settings);
  },
  close: async () => {},
};

/** A folder with these files, which is removed when the test ends. Gives the path of a name in it. */
export function folderWith(files: Record<string, string | Buffer>): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

/** Runs a command. The folder's path is left out of what it printed. */
export async function runCommand(
  create: (start: typeof createAnalyzer) => Command,
  args: string[],
  start: typeof createAnalyzer = async () => localAnalyzer,
) {
  vi.stubEnv('FORCE_COLOR', '0');
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await create(start).exitOverride().parseAsync(args, { from: 'user' });
    const [stdout, stderr] = spies.map(({ mock }) =>
      mock.calls
        .map(([text]) => text)
        .join('')
        .replaceAll(join(tmpdir(), 'hornbook-cli-'), '\0')
        .replace(/\0\w{6}\/?/g, ''),
    );
    return { stdout: stdout!, stderr: stderr!, code: process.exitCode };
  } finally {
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}
