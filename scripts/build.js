// Compiles src/ into dist/, copies the Prolog library and bundles the workbench.
// With --if-stale, only when src/ is newer. With --workbench, only the workbench.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildWorkbench } from './build-workbench.js';

const root = join(import.meta.dirname, '..');
const source = join(root, 'src');
const output = join(root, 'dist');
const workbench = join(source, 'workbench');
const stamp = join(output, '.built');

function isStale() {
  if (!existsSync(stamp)) return true;
  const builtAt = statSync(stamp).mtimeMs;
  const paths = ['.', ...readdirSync(source, { recursive: true })];
  return paths.some((path) => statSync(join(source, path)).mtimeMs > builtAt);
}

if (process.argv.includes('--workbench')) {
  await buildWorkbench(workbench, join(output, 'workbench'));
} else if (!process.argv.includes('--if-stale') || isStale()) {
  rmSync(output, { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // `npm run typecheck` checks the types; leaving that out here makes the first start quicker.
  execFileSync(process.execPath, [compiler, '-p', root, '--noCheck'], { stdio: 'inherit' });
  cpSync(source, output, {
    recursive: true,
    filter: (path) => path !== workbench && !path.endsWith('.ts'),
  });
  await buildWorkbench(workbench, join(output, 'workbench'));
  chmodSync(join(output, 'cli', 'main.js'), 0o755);
  writeFileSync(stamp, '');
}
