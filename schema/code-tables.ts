import * as groups from './codes/index.ts';
import type { CodeTable, CodeTables } from './declare/code-table.ts';

const tables = new Map<string, CodeTable>();
for (const group of Object.values<CodeTables>(groups)) {
  for (const [name, table] of Object.entries(group)) {
    if (tables.has(name)) throw new Error(`Two code tables are named ${name}. Rename one.`);
    tables.set(name, table);
  }
}

/** The code tables that are built in, by name. */
export const codeTables: ReadonlyMap<string, CodeTable> = tables;

export function builtInMeaning(table: string, code: string): string | null {
  const meanings = tables.get(table);
  return (meanings && Object.hasOwn(meanings, code) && meanings[code]) || null;
}
