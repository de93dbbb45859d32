export type RefusalCode = 'UNAUTHENTICATED' | 'FORBIDDEN' | 'BAD_USER_INPUT' | 'LIMIT_EXCEEDED' | 'UNAVAILABLE';

/** An error meant for the user: it names the cause and the remedy. Any other error is hidden from callers. */
export class Refusal extends Error {
  readonly extensions: { code: RefusalCode };

  constructor(message: string, code: RefusalCode = 'BAD_USER_INPUT', options?: ErrorOptions) {
    super(message, options);
    this.name = 'Refusal';
    this.extensions = { code };
  }
}
