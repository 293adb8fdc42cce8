/** The server cannot be used any further. It is no document's fault, so the run stops. */
export class RemoteError extends Error {
  override readonly name = 'RemoteError';
}
