// Packs the project, installs it outside the checkout and uses it there.
// HORNBOOK_INSTALL_FROM names another source, such as git+file:///path/to/hornbook.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const TEXT = 'Globex was bought by Initech.';
const project = mkdtempSync(join(tmpdir(), 'hornbook-package-'));
const hornbook = join(project, 'node_modules/.bin/hornbook');
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== 'NODE_PATH')),
  HORNBOOK_DATA: join(project, 'data'),
  HORNBOOK_WORKERS: '1',
};
const run = (command, ...args) => spawnSync(command, args, { cwd: project, env, encoding: 'utf8' });
const buyerIn = ({ response }) =>
  response.customAnnotationOutput.rules.acquisition.matches[0].Buyer[0].text;

function pack() {
  execFileSync('npm', ['pack', '--pack-destination', project], { cwd: ROOT, stdio: 'pipe' });
  return `./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`;
}

beforeAll(() => {
  const source = process.env.HORNBOOK_INSTALL_FROM ?? pack();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'deal.txt'), TEXT);
  const installed = run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  expect(installed.status, installed.stderr).toBe(0);
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('nothing that is installed runs a script, which might download something', () => {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
});

test('the types check a right call and refuse a wrong one', () => {
  writeFileSync(
    join(project, 'typed.ts'),
    `import { createAnalyzer } from 'hornbook';
     const analyzer = await createAnalyzer({ workers: 1 });
     const { response } = await analyzer.analyze({ text: 'A', rules: 'r.' });
     export const matched: string[] | undefined = response.customAnnotationOutput?.matched;
     // @ts-expect-error
     await analyzer.analyze({ text: 1 });`,
  );
  const options = '--noEmit --strict --target es2022 --module nodenext typed.ts'.split(' ');
  const checked = run(process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...options);
  expect(checked.stdout).toBe('');
  expect(checked.status).toBe(0);
});

describe.each([
  { runtime: 'native', isSlow: false },
  { runtime: 'WebAssembly', isSlow: true },
])('with the $runtime runtime', ({ isSlow }) => {
  beforeAll(() => {
    if (isSlow)
      rmSync(join(project, 'node_modules/hornbook/dist/onnxruntime'), { recursive: true });
  });

  test('hornbook analyze', () => {
    const rules = 'node_modules/hornbook/rules/acquisitions.pl';
    const { status, stdout, stderr } = run(
      hornbook,
      ...['analyze', 'deal.txt', '--rules', rules, '--format', 'json'],
    );
    expect(status, stderr).toBe(0);
    expect(buyerIn(JSON.parse(stdout))).toBe('Initech');
    expect(stderr.includes('HORNBOOK_SLOW_RUNTIME')).toBe(isSlow);
  });

  test('the library', () => {
    writeFileSync(
      join(project, 'program.js'),
      `import { createAnalyzer } from 'hornbook';
       const analyzer = await createAnalyzer({ workers: 1, data: 'data' });
       const request = { text: '${TEXT}', ruleSets: ['acquisitions'] };
       console.log(JSON.stringify(await analyzer.analyze(request)));
       await analyzer.close();`,
    );
    const { status, stdout, stderr } = run(process.execPath, 'program.js');
    expect(status, stderr).toBe(0);
    expect(buyerIn(JSON.parse(stdout))).toBe('Initech');
  });

  test('hornbook serve, with its workbench', async () => {
    const server = spawn(hornbook, ['serve', '--port', '0', '--log-level', 'silent'], {
      cwd: project,
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    try {
      const [line] = await once(createInterface(server.stdout), 'line');
      const url = line.match(/http:\S+/)[0];
      const page = await (await fetch(url)).text();
      const script = await fetch(new URL(page.match(/<script[^>]* src="([^"]+)"/)[1], url));
      expect(script.headers.get('content-type')).toContain('javascript');
      const body = new URLSearchParams({ text: TEXT, ruleSets: 'acquisitions' });
      const answer = await fetch(`${url}/analyze`, { method: 'POST', body });
      expect(buyerIn(await answer.json())).toBe('Initech');
    } finally {
      server.kill();
      await once(server, 'exit');
    }
  });
});
