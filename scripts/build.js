// Compiles src/ into dist/, copies the Prolog library, boots SWI-Prolog once, bundles the workbench
// and the model's runtimes, and builds the default knowledge base.
// --if-stale: only when src/ is newer. --workbench: only the workbench. --types: declarations too.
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
import { build } from 'esbuild';
import { BASE_FOLDER, buildDefaultBase } from './build-default-base.js';
import { buildNativeRuntime, RUNTIME_FOLDER } from './build-native-runtime.js';
import { buildOnnxWeb } from './build-onnx-web.js';
import { buildWorkbench } from './build-workbench.js';

const root = join(import.meta.dirname, '..');
const source = join(root, 'src');
const output = join(root, 'dist');
const workbench = join(source, 'workbench');
const stamp = join(output, '.built');
const paths = ['.', ...readdirSync(source, { recursive: true })].map((path) => join(source, path));

function isStale() {
  if (!existsSync(stamp)) return true;
  const builtAt = statSync(stamp).mtimeMs;
  return paths.some((path) => statSync(path).mtimeMs > builtAt);
}

if (process.argv.includes('--workbench')) {
  await buildWorkbench(workbench, join(output, 'workbench'));
} else if (!process.argv.includes('--if-stale') || isStale()) {
  for (const name of existsSync(output) ? readdirSync(output) : []) {
    if (name !== BASE_FOLDER && name !== RUNTIME_FOLDER)
      rmSync(join(output, name), { recursive: true, force: true });
  }
  await build({
    entryPoints: paths.filter((path) => path.endsWith('.ts') && !path.startsWith(workbench)),
    outbase: source,
    outdir: output,
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
  });
  cpSync(source, output, {
    recursive: true,
    filter: (path) => path !== workbench && !path.endsWith('.ts'),
  });
  await buildWorkbench(workbench, join(output, 'workbench'));
  await buildOnnxWeb(source, output);
  await (await import('../dist/prolog/engines/swi/engine.js')).saveBootImage();
  chmodSync(join(output, 'cli', 'main.js'), 0o755);
  writeFileSync(stamp, '');
}

if (!process.argv.includes('--workbench')) {
  buildDefaultBase(root);
  buildNativeRuntime(root);
}

if (process.argv.includes('--types')) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', join(root, 'tsconfig.types.json')], {
    stdio: 'inherit',
  });
}
