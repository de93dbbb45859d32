import { finished } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { FIELD_TYPES, type Field, type RecordType } from '../../schema/declare/index.ts';

const CHUNK_CHARS = 1 << 20;
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function copyText(value: string | null): string {
  return value === null ? '\\N' : value.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] as string);
}

export interface StagedFile {
  readonly id: number;
  readonly name: string;
}

/** Whose row it is, and where it belongs. */
export interface RowOwner {
  /** An SSN, or `AGENCY#number`; null for an office's row. */
  readonly identity: string | null;
  readonly agency: string;
  readonly poi: string | null;
}

/** The rows that one file supplies for one kind of record. */
export interface Sheet {
  readonly file: StagedFile;
  /** The fields that it supplies, the record's keys among them. The rest are left alone. */
  readonly fields: readonly Field[];
  readonly hasPoi: boolean;
  /** Values follow `fields`, as `parseValue` gives them. Await the result to keep memory flat. */
  add(line: number, owner: RowOwner, values: readonly (string | null)[]): Promise<void> | undefined;
}

export function stagedTable(record: RecordType): string {
  return `pg_temp."staged_${record.table}"`;
}

/** Holds an import's rows in temporary tables, one for each kind of record, until all are read and checked. */
export class Stage {
  readonly client: pg.ClientBase;
  readonly importId: number;
  readonly sheets = new Map<RecordType, Sheet[]>();
  readonly #flushes = new Set<() => Promise<void>>();
  #copying: Promise<void> = Promise.resolve();

  constructor(client: pg.ClientBase, importId: number) {
    this.client = client;
    this.importId = importId;
  }

  async addFile(name: string, kind: string): Promise<StagedFile> {
    await this.flush();
    const { rows } = await this.client.query<StagedFile>(
      'INSERT INTO paygraph_private.import_files (import_id, name, kind) VALUES ($1, $2, $3) RETURNING id, name',
      [this.importId, name, kind],
    );
    return rows[0] as StagedFile;
  }

  async openSheet(file: StagedFile, record: RecordType, fields: readonly Field[], hasPoi: boolean): Promise<Sheet> {
    await this.#copying;
    if (!this.sheets.has(record)) await this.#createTable(record);
    const columns = ['source', 'identity', 'agency', 'poi', ...fields.map(({ column }) => `"${column}"`)];
    const copy = `COPY ${stagedTable(record)} (${columns.join(', ')}) FROM STDIN`;
    const firstSource = BigInt(file.id) << 32n;
    let chunk = '';
    // The database takes in one chunk while the next is being read.
    const flush = async (): Promise<void> => {
      const text = chunk;
      chunk = '';
      this.#flushes.delete(flush);
      await this.#copying;
      this.#copying = finished(this.client.query(copyFrom(copy)).end(text));
      this.#copying.catch(() => {});
    };
    const sheet: Sheet = {
      file,
      fields,
      hasPoi,
      add: (line, { identity, agency, poi }, values) => {
        if (chunk === '') this.#flushes.add(flush);
        chunk += `${firstSource + BigInt(line)}\t${[identity, agency, poi, ...values].map(copyText).join('\t')}\n`;
        return chunk.length > CHUNK_CHARS ? flush() : undefined;
      },
    };
    this.sheets.set(record, [...(this.sheets.get(record) ?? []), sheet]);
    return sheet;
  }

  /** Sends what is still in memory, after which the connection is free for other statements. */
  async flush(): Promise<void> {
    for (const flush of this.#flushes) await flush();
    await this.#copying;
  }

  async #createTable(record: RecordType): Promise<void> {
    const columns = record.fields.map(({ column, type }) => {
      const { sql } = FIELD_TYPES[type];
      return `"${column}" ${sql === 'text' ? 'text COLLATE "C"' : sql}`;
    });
    await this.client.query(`CREATE TEMP TABLE ${stagedTable(record)} (
      source bigint, identity text COLLATE "C", agency text COLLATE "C", poi text COLLATE "C", ${columns.join(', ')}
    ) ON COMMIT DROP`);
  }
}
