import { analyze } from '../pipeline/analyze.js';
import { check } from '../pipeline/check.js';
import { HORNBOOK } from '../pipeline/render/hornbook.js';
import { TEXTRAZOR } from '../pipeline/render/textrazor.js';
import type { Settings } from '../pipeline/settings.js';
import type { Finished, Job } from './messages.js';

/** Does a job, in a worker. What few requests need is imported on first use. */
export async function finish(job: Job, settings: Settings): Promise<Finished<string>> {
  switch (job.kind) {
    case 'analyze':
      return 'renderer' in job.request
        ? { ok: true, json: await analyze(job.request, settings, TEXTRAZOR) }
        : asJson(await analyze(job.request, settings, HORNBOOK));
    case 'check':
      return asJson(check(job.request, settings));
    case 'corpus': {
      const result = await (await import('../corpus/tasks.js')).doTask(job.request, settings);
      return { ok: true, json: JSON.stringify({ result }) };
    }
    case 'learn': {
      const result = await (await import('../learn/tasks.js')).doTask(job.request, settings);
      return { ok: true, json: JSON.stringify({ result }) };
    }
    case 'upload':
      await (await import('./upload.js')).storeUpload(job.request, settings);
      return { ok: true, json: '' };
  }
}

function asJson(result: { ok: boolean }): Finished<string> {
  return { ok: result.ok, json: JSON.stringify(result) };
}
