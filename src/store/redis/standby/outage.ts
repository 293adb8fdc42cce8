import { StoreError } from '../../store-error.js';

/** For `catch`: answers from a copy if Redis is unavailable. `read` calls `fail` if it has none. */
export function inOutage<T>(read: (fail: () => never) => T | Promise<T>) {
  return (thrown: unknown): T | Promise<T> => {
    const fail = (): never => {
      throw thrown;
    };
    return thrown instanceof StoreError && thrown.code === 'store_unavailable'
      ? read(fail)
      : fail();
  };
}
