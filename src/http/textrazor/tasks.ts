import { extname } from 'node:path';
import type { Job } from '../../pipeline/pool/messages.js';
import type { TextRazorAnalysis } from './request.js';
import type { Upload } from './upload-task.js';

interface Requests {
  'analysis-task': TextRazorAnalysis;
  'upload-task': Upload;
}

/** A job for a module of this folder, which only the workers load. */
export function task<Name extends keyof Requests>(name: Name, request: Requests[Name]): Job {
  const module = new URL(`./${name}${extname(import.meta.url)}`, import.meta.url).href;
  return { kind: 'task', module, request };
}
