// Compiles src/ into dist/ and copies the Prolog library. With --if-stale, only when src/ is newer.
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

const root = join(import.meta.dirname, '..');
const source = join(root, 'src');
const output = join(root, 'dist');
const stamp = join(output, '.built');

function isStale() {
  if (!existsSync(stamp)) return true;
  const builtAt = statSync(stamp).mtimeMs;
  const paths = ['.', ...readdirSync(source, { recursive: true })];
  return paths.some((path) => statSync(join(source, path)).mtimeMs > builtAt);
}

if (!process.argv.includes('--if-stale') || isStale()) {
  rmSync(output, { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // `npm run typecheck` checks the types; leaving that out here makes the first start quicker.
  execFileSync(process.execPath, [compiler, '-p', root, '--noCheck'], { stdio: 'inherit' });
  cpSync(source, output, { recursive: true, filter: (path) => !path.endsWith('.ts') });
  chmodSync(join(output, 'cli', 'main.js'), 0o755);
  writeFileSync(stamp, '');
}
