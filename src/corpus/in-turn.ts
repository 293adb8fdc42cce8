import { ServiceError } from '../errors/service-error.js';

/** Does some of these items at once, in the background, and gives their results in order. */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item>,
  atOnce: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const inHand: Promise<Result>[] = [];
  try {
    for await (const item of items) {
      const result = work(item);
      // A failure is raised in its turn.
      result.catch(() => {});
      if (inHand.push(result) >= atOnce) yield await inHand.shift()!;
    }
    while (inHand.length > 0) yield await inHand.shift()!;
  } finally {
    await Promise.allSettled(inHand);
  }
}

const ENDS_A_WORKER = new Set(['timeout', 'memory', 'worker_lost']);

/**
 * Where one of several documents ends their worker, each is tried alone, so that only it fails.
 * @param work May do only the first few, and is then given the rest.
 */
export async function sparingOthers<Item, Result>(
  items: Item[],
  work: (some: Item[]) => Promise<Result[]>,
  failed: (item: Item, fault: ServiceError) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let isAlone = false; results.length < items.length; ) {
    const some = items.slice(results.length, isAlone ? results.length + 1 : undefined);
    try {
      results.push(...(await work(some)));
    } catch (thrown) {
      if (!(thrown instanceof ServiceError && ENDS_A_WORKER.has(thrown.code))) throw thrown;
      if (isAlone) results.push(failed(some[0]!, thrown));
      isAlone = true;
    }
  }
  return results;
}
