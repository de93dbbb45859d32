import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Scope } from '../../schema/access-terms.ts';
import type { RecordType } from '../../schema/declare/index.ts';
import { fromCents } from '../../schema/money.ts';

/** A bigint is cents. */
type Cell = string | number | bigint | boolean | null | undefined;
export type Values<R extends RecordType> = { readonly [Name in keyof R['specs']]?: Cell };

export interface Owner extends Scope {
  readonly ssn: string;
}

/** Takes one row of an extract. */
export type Emit = <R extends RecordType>(record: R, owner: Owner, values: Values<R>) => void;

function spell(cell: Cell): string {
  if (typeof cell === 'bigint') return fromCents(cell);
  if (typeof cell === 'boolean') return cell ? 'Y' : 'N';
  const text = String(cell ?? '');
  return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes a CSV for each kind of record. `generate` runs twice, first to learn the columns, so that no row is kept. */
export function writeExtracts(folder: string, generate: (emit: Emit) => void): void {
  const columns = new Map<RecordType, Set<string>>();
  generate((record, _, values) => {
    const names = columns.get(record) ?? new Set();
    for (const name in values) names.add(name);
    columns.set(record, names);
  });

  const files = new Map(
    [...columns].map(([record, used]) => {
      const names = record.fields.map(({ name }) => name).filter((name) => used.has(name));
      const path = join(folder, `${record.kind}.csv`);
      writeFileSync(path, `SSN,AGENCY,POI,${names.join()}\n`);
      return [record, { path, names, text: '' }];
    }),
  );
  const flush = (file: { path: string; text: string }): void => {
    appendFileSync(file.path, file.text);
    file.text = '';
  };
  generate((record, { ssn, agency, poi }, values: Record<string, Cell>) => {
    const file = files.get(record);
    if (!file) throw new Error('The demo made other rows the second time.');
    file.text += `${ssn},${agency},${poi},${file.names.map((name) => spell(values[name])).join()}\n`;
    if (file.text.length > 1 << 18) flush(file);
  });
  files.forEach(flush);
}
