// The build bundles this module, because the package is 145 MB and Node needs a tenth of it.
export { env, InferenceSession, Tensor } from 'onnxruntime-web';
