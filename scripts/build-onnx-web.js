import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const MODULE = join('annotate', 'model', 'onnx-web');
const LOADED_LATER = ['ort-wasm-simd-threaded.mjs', 'ort-wasm-simd-threaded.wasm'];

/** Copies the part of onnxruntime-web that Node uses, so that users need not install the rest. */
export async function buildOnnxWeb(source, output) {
  const outfile = join(output, `${MODULE}.js`);
  await build({
    entryPoints: [join(source, `${MODULE}.ts`)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
  });
  const { resolve } = createRequire(import.meta.url);
  for (const name of LOADED_LATER)
    cpSync(resolve(`onnxruntime-web/${name}`), join(dirname(outfile), name));
}
