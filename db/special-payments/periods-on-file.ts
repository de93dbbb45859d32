import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { payment } from '../../schema/records/index.ts';
import { masked } from '../reader/masked.ts';
import type { Reader } from '../reader/reader.ts';

const loaders = new WeakMap<Reader, DataLoader<string, boolean>>();

async function look(reader: Reader, keys: readonly string[]): Promise<boolean[]> {
  const [agencies, periods] = [keys.map((key) => key.slice(0, 4)), keys.map((key) => key.slice(4))];
  // The range and the order keep the planner on the index by period. With a bare LIMIT it hopes to find a row early
  // in a scan of the table, and reads all of it for each period that is not on file.
  const rows = await reader.run(sql<{ key: string }>`
    SELECT k.agency || k.period AS key FROM unnest(${agencies}::text[], ${periods}::text[]) k (agency, period), LATERAL (
      SELECT FROM ${masked(payment, [], 'r')} WHERE r."payPeriod" BETWEEN k.period AND k.period AND r.agency = k.agency
      ORDER BY r."payPeriod" DESC LIMIT 1
    ) found`);
  const found = new Set(rows.map(({ key }) => key));
  return keys.map((key) => found.has(key));
}

/** Of some periods, those in which the caller sees a payment to anyone in an agency: the payrolls that were imported. */
export async function periodsOnFile(reader: Reader, agency: string, periods: readonly string[]): Promise<Set<string>> {
  const loader = loaders.get(reader) ?? new DataLoader((keys: readonly string[]) => look(reader, keys));
  loaders.set(reader, loader);
  const found = await Promise.all(periods.map((period) => loader.load(agency + period)));
  return new Set(periods.filter((_, index) => found[index]));
}
