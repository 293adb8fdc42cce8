/** A job could not be done, through no fault that the caller can see in the request. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';

  constructor(
    /** `queue_full`, `closed`, `timeout`, `memory`, `internal`, or a store's code. */
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
