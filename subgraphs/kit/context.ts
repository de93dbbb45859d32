import type { Reader } from '../../db/reader/reader.ts';

/** Made afresh for each request. */
export interface Context {
  readonly user: string;
  readonly reader: Reader;
}
