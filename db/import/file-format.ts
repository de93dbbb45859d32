import type { Problems } from './problems.ts';
import type { Stage } from './stage.ts';

export interface InputFile {
  readonly path: string;
  /** Without its folders. */
  readonly name: string;
  /** Its first 64 kB, or all of a shorter one. */
  readonly head: Buffer;
  /** Its bytes from the start. */
  open(): AsyncIterable<Buffer>;
}

export interface ImportRun {
  readonly stage: Stage;
  readonly problems: Problems;
}

/** A kind of file that is not an extract. Whatever no format claims is read as an extract. */
export interface FileFormat {
  /** Its name for `import --as`. */
  readonly kind: string;
  readonly title: string;
  recognises(file: InputFile): boolean;
  /** Stages the file's rows, and reports what is wrong with it. */
  read(file: InputFile, run: ImportRun): Promise<void>;
  /** Runs once if any file of this format was read: after all rows are merged, before the directory is refreshed. */
  finish?(run: ImportRun): Promise<void>;
}
