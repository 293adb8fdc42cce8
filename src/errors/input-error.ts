/** A fault in what the caller sent. The message names the cause and the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    /** Stable and in snake case, for programs to branch on. */
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
