import type { CorpusTask } from '../corpus/tasks.js';
import type { LearnTask } from '../learn/tasks.js';
import type { TextRazorAnalysis } from '../pipeline/render/textrazor.js';
import type { Report } from '../pipeline/report.js';
import type { Analysis, Check } from '../pipeline/request.js';
import type { Upload } from './upload.js';

export type Job =
  | { kind: 'analyze'; request: Analysis | TextRazorAnalysis }
  | { kind: 'check'; request: Check }
  | { kind: 'corpus'; request: CorpusTask }
  | { kind: 'learn'; request: LearnTask }
  | { kind: 'upload'; request: Upload };

/** A finished job. The result crosses as JSON in UTF-8, so that a server passes it on as it is. */
export interface Finished<Json = Buffer> {
  ok: boolean;
  json: Json;
}

export type WorkerMessage =
  | { kind: 'ready' }
  | (Finished & { kind: 'finished'; retire: boolean; report: Report })
  | { kind: 'refused'; code: string; message: string }
  | { kind: 'failed'; code: string; message: string; stack?: string };

/** Why a worker ended. `retired` is for holding too much memory, and `lost` for any death unasked. */
export const ENDINGS = ['retired', 'timeout', 'memory', 'abandoned', 'failed', 'lost'] as const;
export type Ending = (typeof ENDINGS)[number];
