// onnxruntime-node cannot be a dependency: its install script downloads CUDA, npm drops the package
// where that fails, and it holds 290 MB of binaries for every system. So the build takes the
// package's archive from the registry, without running anything, and keeps this system's part.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';

/** The folder of dist/ that holds it. It takes seconds to make, so other builds keep it. */
export const RUNTIME_FOLDER = 'onnxruntime';

/** The version is that of onnxruntime-common in package.json. `npm view` gives its `dist.integrity`. */
const INTEGRITY =
  'sha512-ijnSghbDHVWaQ2nDPmVccPlCHI8kH1Mx1aJ4a/qzRP16bBcVs4E3EqZQKZCkhWnbqN1tuQWxagimFtDpbPYYQw==';
const SYSTEM = `${process.platform}/${process.arch}`;

const isNeeded = (path) => /^package\/dist\/\w+\.js$/.test(path) || path.includes(`/${SYSTEM}/`);

/** Without it the model runs on WebAssembly, so a registry out of reach is only a warning. */
export function buildNativeRuntime(root) {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const version = dependencies['onnxruntime-common'];
  const folder = join(root, 'dist', RUNTIME_FOLDER);
  const manifest = join(folder, 'package.json');
  const wanted = JSON.stringify({ type: 'commonjs', version, system: SYSTEM });
  if (existsSync(manifest) && readFileSync(manifest, 'utf8') === wanted) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  try {
    // The flags undo those of an "npm pack" that may be running this build.
    const flags =
      '--prefer-offline --pack-destination=. --dry-run=false --json=false --loglevel=error';
    execSync(`npm pack onnxruntime-node@${version} ${flags}`, { cwd: folder, stdio: 'pipe' });
  } catch ({ stderr }) {
    console.warn(`${stderr}The native runtime could not be fetched, so the model will be slower.`);
    return;
  }
  const file = join(folder, `onnxruntime-node-${version}.tgz`);
  if (`sha512-${createHash('sha512').update(readFileSync(file)).digest('base64')}` !== INTEGRITY)
    throw new Error(`${file} does not have the checksum in ${import.meta.filename}.`);
  extract({ file, cwd: folder, strip: 1, sync: true, filter: isNeeded });
  rmSync(file);
  writeFileSync(manifest, wanted);
}
