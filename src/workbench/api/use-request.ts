import { useEffect, useRef, useState } from 'preact/hooks';
import { retries } from '../state/retry.js';

export interface Asked<Value> {
  value?: Value;
  error?: string;
}

/** The answer for these inputs, and never one for earlier inputs. Empty while it is awaited. */
export function useRequest<Value>(
  ask: (signal: AbortSignal) => Promise<Value>,
  inputs: unknown[],
  delayMs = 0,
): Asked<Value> {
  const current = [...inputs, retries.value];
  const [answer, setAnswer] = useState<Asked<Value> & { inputs: unknown[] }>();
  useEffect(() => {
    const abandon = new AbortController();
    const timer = setTimeout(async () => {
      const asked = await ask(abandon.signal).then(
        (value) => ({ value }),
        (error: Error) => ({ error: error.message }),
      );
      if (!abandon.signal.aborted) setAnswer({ ...asked, inputs: current });
    }, delayMs);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  }, current);
  return answer?.inputs.every((input, index) => input === current[index]) ? answer : {};
}

/** For what a button starts on the server: one at a time, with the error of the last. */
export function useTask(): { start(task: () => Promise<unknown>): void; error?: string } {
  const [error, setError] = useState<string>();
  const isBusy = useRef(false);
  async function start(task: () => Promise<unknown>): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    setError(undefined);
    await task().catch(({ message }: Error) => setError(message));
    isBusy.current = false;
  }
  return { start, error };
}
