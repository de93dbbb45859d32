import DataLoader from 'dataloader';
import type { PeriodRange } from '../../schema/calendar/pay-period.ts';
import type { AnyRow, RecordType } from '../../schema/declare/index.ts';
import { isEmployeeId, recordId } from '../../schema/declare/record-id.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { CallerSession } from '../serving/caller-session.ts';
import { hasPeriodKey, lookupSql, type Span } from './lookups.ts';
import type { Witness } from './witness.ts';

/** Which of an employee's rows to read. With neither `periods` nor `latest`, all of them. */
export interface Selection {
  readonly periods?: PeriodRange | undefined;
  /** The number of periods, counting back from the latest that the caller sees on file. */
  readonly latest?: number | undefined;
  readonly agency?: string | undefined;
}

type Groups = Map<string, AnyRow[]>;

/** Gives rows their ids. */
export function identify(record: RecordType, rows: unknown[]): AnyRow[] {
  for (const row of rows as (AnyRow & { id: string })[]) row.id = recordId(record, row);
  return rows as AnyRow[];
}

/** What a batch of parents' ids spans. An id that is no one's finds nothing, so the rest of it needs no checking. */
function spanOf(parent: RecordType, ids: readonly string[]): { employees: string[]; from?: string; to?: string } {
  const periodAt = hasPeriodKey(parent) ? 2 + parent.keys.findIndex(({ name }) => name === 'payPeriod') : -1;
  const [employees, periods] = [new Set<string>(), new Set<string>()];
  for (const id of ids) {
    const parts = id.split(':');
    employees.add(parts[0] as string);
    if (periodAt > 0) periods.add(parts[periodAt] ?? '');
  }
  const sorted = [...periods].filter((period) => /^\d{4}-PP\d\d$/.test(period)).sort();
  return { employees: [...employees].filter(isEmployeeId), from: sorted[0], to: sorted.at(-1) };
}

function withKeysOf(parent: RecordType, fields: readonly string[]): string[] {
  return [...parent.keys.map(({ name }) => name), ...fields];
}

/** One request's lookups by key. Those that ask for the same fields of the same record share one statement. */
export class Batches {
  readonly #session: CallerSession;
  readonly #witness: Witness | undefined;
  readonly #loaders = new Map<string, DataLoader<string, AnyRow[]>>();
  readonly #lastUnder = new Map<
    readonly string[],
    { record: RecordType; parent: RecordType; loader: DataLoader<string, AnyRow[]> }
  >();
  /** By what is read, then by employee. */
  readonly #anticipated = new Map<string, Map<string, { periods: PeriodRange; rows: Promise<AnyRow[]> }>>();

  constructor(session: CallerSession, witness: Witness | undefined) {
    this.#session = session;
    this.#witness = witness;
  }

  /** The witness is not told of these, as they may be only anticipated. */
  ofEmployee(
    record: RecordType,
    employeeId: string,
    fields: readonly string[],
    { periods, latest, agency }: Selection,
  ): Promise<AnyRow[]> {
    if (!isEmployeeId(employeeId)) return Promise.resolve([]);
    const span: Span = periods ? 'between' : latest ? 'latest' : 'all';
    const rest = [...(periods ? [periods.from, periods.to] : latest ? [latest] : []), ...(agency ? [agency] : [])];
    const loader = this.#loader(`${record.name} ${span} ${rest.join()} ${fields.join()}`, async (ids) => {
      const rows = await this.#lookUp(record, lookupSql(record, fields, span, Boolean(agency)), [ids, ...rest]);
      return groupBy(rows, (row) => row.employeeId);
    });
    return loader.load(employeeId);
  }

  anticipate(
    record: RecordType,
    parent: RecordType,
    employeeId: string,
    fields: readonly string[],
    periods: PeriodRange,
  ): void {
    if (!hasPeriodKey(record) || !hasPeriodKey(parent)) return;
    const name = `${record.name} under ${parent.name} ${fields.join()}`;
    const rows = this.ofEmployee(record, employeeId, withKeysOf(parent, fields), { periods });
    // A failure is reported by whichever field turns out to need the rows.
    rows.catch(() => {});
    this.#anticipated.set(name, (this.#anticipated.get(name) ?? new Map()).set(employeeId, { periods, rows }));
  }

  under(record: RecordType, parent: RecordType, parentId: string, fields: readonly string[]): Promise<AnyRow[]> {
    // A query gives the same array of fields for all its rows, which spares naming the loader for each.
    const last = this.#lastUnder.get(fields);
    if (last?.record === record && last.parent === parent) return last.loader.load(parentId);
    const name = `${record.name} under ${parent.name} ${fields.join()}`;
    const loader = this.#loader(name, async (parentIds) => {
      const { employees, ...periods } = spanOf(parent, parentIds);
      const { from, to } = hasPeriodKey(record) ? periods : {};
      const early = employees.map((id) => this.#anticipated.get(name)?.get(id));
      const covered = from && to && early.every((read) => read && read.periods.from <= from && read.periods.to >= to);
      const rows = covered
        ? (await Promise.all(early.map((read) => read?.rows ?? []))).flat()
        : await this.#lookUp(
            record,
            lookupSql(record, withKeysOf(parent, fields), from ? 'between' : 'all', false),
            from ? [employees, from, to] : [employees],
          );
      const groups = groupBy(rows, (row) => recordId(parent, row));
      this.#witness?.rows(
        record,
        parentIds.flatMap((id) => groups.get(id) ?? []),
      );
      return groups;
    });
    this.#lastUnder.set(fields, { record, parent, loader });
    return loader.load(parentId);
  }

  #loader(name: string, load: (keys: readonly string[]) => Promise<Groups>): DataLoader<string, AnyRow[]> {
    let loader = this.#loaders.get(name);
    if (!loader) {
      loader = new DataLoader(async (keys) => {
        const groups = await load(keys);
        return keys.map((key) => groups.get(key) ?? []);
      });
      this.#loaders.set(name, loader);
    }
    return loader;
  }

  async #lookUp(record: RecordType, sql: string, parameters: readonly unknown[]): Promise<AnyRow[]> {
    return identify(record, await this.#session.run({ sql, parameters }, 'lookup'));
  }
}
