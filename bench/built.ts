import type * as Hornbook from '../src/index.js';

/** A module as users get it, without the TypeScript loader's overhead. */
export function importBuilt<Module>(path: string): Promise<Module> {
  return import(new URL(`../dist/${path}`, import.meta.url).href);
}

/** The library with one worker. Its `ask` throws unless the rules run to their end. */
export async function startAnalyzer() {
  const { createAnalyzer } = await importBuilt<typeof Hornbook>('index.js');
  const analyzer = await createAnalyzer({ workers: 1, timeLimitMs: 60_000 });
  async function ask(request: Hornbook.AnalyzeRequest) {
    const { ok, error, response } = await analyzer.analyze(request);
    if (!ok) throw new Error(error);
    return response.customAnnotationOutput!;
  }
  return { ask, close: analyzer.close };
}
