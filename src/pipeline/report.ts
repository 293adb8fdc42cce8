/** What a worker tells of a job beside its result. It holds nothing of the caller's. */
export interface Report {
  /** By step: a layer's name, or `input`, `language`, `compile`, `words`, `rules` or `render`. */
  seconds: Record<string, number>;
  /** The limits at which rules were stopped. */
  limits: string[];
}

/** One step makes these layers, whichever is asked for first. */
const MADE_TOGETHER: Record<string, string> = {
  syntax: 'model',
  names: 'model',
  coarseTopics: 'topics',
};

/** A worker has one job at a time, so there is one report. */
let report: Report = { seconds: {}, limits: [] };

export function noteTime(name: string, milliseconds: number): void {
  const step = MADE_TOGETHER[name] ?? name;
  report.seconds[step] = (report.seconds[step] ?? 0) + milliseconds / 1000;
}

export function noteLimit(limit: string): void {
  if (!report.limits.includes(limit)) report.limits.push(limit);
}

export async function timed<T>(step: string, work: () => T | Promise<T>): Promise<T> {
  const started = performance.now();
  try {
    return await work();
  } finally {
    noteTime(step, performance.now() - started);
  }
}

/** Gives what has been noted, and starts afresh. */
export function takeReport(): Report {
  const taken = report;
  report = { seconds: {}, limits: [] };
  return taken;
}
