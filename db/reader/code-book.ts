import { builtInMeaning } from '../../schema/code-tables.ts';
import type { Reader } from './reader.ts';

/** A code, with what is needed to find its meaning. */
export interface CodeValue {
  readonly code: string;
  readonly table: string;
  /** The agency of the record that holds it. */
  readonly agency: string;
}

export function codeMeaning(_reader: Reader, { table, code }: CodeValue): string | null | Promise<string | null> {
  return builtInMeaning(table, code);
}
