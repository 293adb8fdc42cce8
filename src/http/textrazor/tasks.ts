import { builtModule } from '../../pipeline/pool/built-module.js';
import type { Job } from '../../pipeline/pool/messages.js';
import type { TextRazorAnalysis } from './request.js';
import type { Upload } from './upload-task.js';

interface Requests {
  'analysis-task': TextRazorAnalysis;
  'upload-task': Upload;
}

/** A job for a module of this folder, which only the workers load. */
export function task<Name extends keyof Requests>(name: Name, request: Requests[Name]): Job {
  const module = builtModule(`http/textrazor/${name}.js`).href;
  return { kind: 'task', module, request };
}
