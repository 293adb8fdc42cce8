/** Runs ONNX graphs natively where that was built, and in WebAssembly otherwise. */

import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type * as Onnx from 'onnxruntime-web';
import { loadNativeLibrary } from './native-library.js';

interface Input {
  values: Int32Array | Float32Array;
  shape: number[];
}

export type Graph<Output extends string> = (
  inputs: Record<string, Input>,
) => Promise<Record<Output, Float32Array>>;

export type Runtime = <Output extends string>(file: URL) => Promise<Graph<Output>>;

/** Both packages offer this much. */
type Library = Pick<typeof Onnx, 'InferenceSession' | 'Tensor'>;

// Workers are the unit of parallelism, so each keeps to one thread.
const OPTIONS = { intraOpNumThreads: 1, interOpNumThreads: 1, enableMemPattern: false };

export async function nativeRuntime(): Promise<Runtime> {
  const library = loadNativeLibrary() as Library;
  return async (file) =>
    graphOf(library, await library.InferenceSession.create(fileURLToPath(file), OPTIONS));
}

export async function webAssemblyRuntime(): Promise<Runtime> {
  const library = await import('./onnx-web.js');
  library.env.wasm.numThreads = 1;
  return async (file) =>
    graphOf(library, await library.InferenceSession.create(await readFile(file), OPTIONS));
}

/** Where onnxruntime-node has a build. */
const NATIVE_BUILDS = ['darwin arm64', 'linux x64', 'linux arm64', 'win32 x64', 'win32 arm64'];

export function adviceFor({ platform, arch }: { platform: string; arch: string }): string {
  if (NATIVE_BUILDS.includes(`${platform} ${arch}`)) {
    return 'Build Hornbook on this machine with the npm registry in reach, or run: npm install onnxruntime-node';
  }
  return (
    `It has no build for ${platform} on ${arch}. On Apple silicon, use a Node that is built for ` +
    'arm64; elsewhere, run Hornbook in a 64-bit Linux container for its full speed.'
  );
}

export async function fastestRuntime(): Promise<Runtime> {
  try {
    return await nativeRuntime();
  } catch (error) {
    process.emitWarning(
      'The native runtime did not load, so the model runs in WebAssembly, several times slower. ' +
        adviceFor(process),
      { code: 'HORNBOOK_SLOW_RUNTIME', detail: String(error) },
    );
    return webAssemblyRuntime();
  }
}

function graphOf<Output extends string>(
  library: Library,
  session: Onnx.InferenceSession,
): Graph<Output> {
  return async (inputs) => {
    const feeds = Object.entries(inputs).map(([name, { values, shape }]) => {
      const type = values instanceof Int32Array ? 'int32' : 'float32';
      return [name, new library.Tensor(type, values, shape)];
    });
    const outputs = Object.entries(await session.run(Object.fromEntries(feeds)));
    const values = Object.fromEntries(outputs.map(([name, tensor]) => [name, tensor.data]));
    return values as Record<Output, Float32Array>;
  };
}
