import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { masked } from '../../../db/reader/masked.ts';
import type { Reader } from '../../../db/reader/reader.ts';
import type { RecordType } from '../../../schema/declare/index.ts';

const loaders = new WeakMap<Reader, Map<RecordType, DataLoader<string, boolean>>>();

async function anyRows(reader: Reader, record: RecordType, keys: readonly string[]): Promise<boolean[]> {
  // A lateral limit, because EXISTS may be planned as a join that reads the whole table.
  const found = await reader.run(sql<{ key: string }>`
    SELECT key FROM unnest(${keys}::text[]) key, LATERAL (
      SELECT FROM ${masked(record, [], 'r')}
      WHERE r."payPeriod" = left(key, 9) COLLATE "C" AND r.agency = substr(key, 10) COLLATE "C" LIMIT 1) one`);
  const present = new Set(found.map(({ key }) => key));
  return keys.map((key) => present.has(key));
}

/**
 * Whether the caller sees anybody's record of this kind for an agency and a processing period. If not, the file may
 * never have been loaded, and one person's missing record proves nothing.
 */
export function isLoaded(reader: Reader, record: RecordType, agency: string, payPeriod: string): Promise<boolean> {
  const byRecord = loaders.get(reader) ?? new Map<RecordType, DataLoader<string, boolean>>();
  const loader = byRecord.get(record) ?? new DataLoader((keys) => anyRows(reader, record, keys));
  loaders.set(reader, byRecord.set(record, loader));
  return loader.load(payPeriod + agency);
}
