/** The stored data cannot be used. It is the operator's to mend, and the message says how. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(
    readonly code: 'store_too_new' | 'not_a_store' | 'store_unavailable',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
