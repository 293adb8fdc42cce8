import { createRequire } from 'node:module';

/** The build's copy of onnxruntime-node. A package that was built on another system needs the original. */
export function loadNativeLibrary(): unknown {
  const require = createRequire(import.meta.url);
  try {
    return require('../../../dist/onnxruntime/dist/index.js');
  } catch (fault) {
    try {
      return require('onnxruntime-node');
    } catch {
      throw fault;
    }
  }
}
