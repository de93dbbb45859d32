export interface ImportOptions {
  /** The kind of every file, when it is not to be told from the files themselves. */
  readonly as?: string | undefined;
  /** Does all the work, then keeps none of it. */
  readonly dryRun?: boolean | undefined;
  /** Whose transmittals these are: an agency or a department. */
  readonly sender?: string | undefined;
  /** The pay period of payment files that do not state one. */
  readonly period?: string | undefined;
  /** Agencies of FESI documents that go by another code here, as `AG90=AG11,...`. */
  readonly crosswalk?: string | undefined;
  /** Hears what is being done, and which share of the files' bytes has been read. */
  readonly onProgress?: ((doing: string, share: number) => void) | undefined;
}
