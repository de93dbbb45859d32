import DataLoader from 'dataloader';
import type { Reader } from './reader.ts';

export interface Source {
  readonly importId: number;
  readonly file: string;
  readonly line: number;
  readonly importedAt: Date;
}

type SourceFile = Omit<Source, 'line'> & { readonly fileId: number };

const FILES = `SELECT DISTINCT ON (file_id)
  file_id AS "fileId", import_id AS "importId", name AS file, imported_at AS "importedAt"
  FROM paygraph.source_files WHERE file_id = ANY ($1::integer[])`;

/** Turns a row's `sources` into files and lines, in the order in which they were read. */
export function sourceLookup({ session }: Reader): (sources: readonly string[]) => Promise<Source[]> {
  const files = new DataLoader<number, SourceFile | undefined>(async (ids) => {
    const rows = await session.run<SourceFile>({ sql: FILES, parameters: [ids] }, 'lookup');
    const byId = new Map(rows.map((row) => [row.fileId, row]));
    return ids.map((id) => byId.get(id));
  });
  return async (sources) => {
    const found = await Promise.all(
      sources
        .map(BigInt)
        .sort((a, b) => Number(a - b))
        .map(async (source) => {
          const file = await files.load(Number(source >> 32n));
          return file && { ...file, line: Number(BigInt.asUintN(32, source)) };
        }),
    );
    // A record that was moved to another POI may come partly from a file that this caller cannot see.
    return found.filter((source) => source !== undefined);
  };
}
