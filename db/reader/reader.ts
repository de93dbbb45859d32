import DataLoader from 'dataloader';
import type { Compilable, CompiledQuery, RawBuilder, SelectQueryBuilder } from 'kysely';
import type { PeriodRange } from '../../schema/calendar/pay-period.ts';
import type { AnyRow, FieldName, RecordType, Row } from '../../schema/declare/index.ts';
import { isEmployeeId, parseRecordId, recordId } from '../../schema/declare/record-id.ts';
import type { Access } from '../access/access.ts';
import type { CallerSession } from '../serving/caller-session.ts';
import type { Plan } from '../serving/serving-database.ts';
import { hasPeriodKey, lookupSql, type Span } from './lookups.ts';
import { masked } from './masked.ts';
import { People } from './people.ts';
import { type Source, sourceLookup } from './source-files.ts';
import { statementBuilder } from './sql.ts';
import type { Witness } from './witness.ts';

/** Which of an employee's rows to read. With neither `periods` nor `latest`, all of them. */
export interface Selection {
  readonly periods?: PeriodRange | undefined;
  /** The number of periods, counting back from the latest that the caller sees on file. */
  readonly latest?: number | undefined;
  readonly agency?: string | undefined;
}

export type Query<T> = Compilable<T> | RawBuilder<T>;
type Stored<R extends RecordType, Name extends FieldName<R>> = Omit<Row<R, Name>, 'id'>;

/** A query over one record, which is aliased `r`. */
export type RecordQuery<R extends RecordType, Name extends FieldName<R>> = SelectQueryBuilder<
  { r: Stored<R, Name> },
  'r',
  Stored<R, Name>
>;

const builder = statementBuilder<Record<never, never>>();

function groupBy(rows: readonly AnyRow[], keyOf: (row: AnyRow) => string): Map<string, AnyRow[]> {
  const groups = new Map<string, AnyRow[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/**
 * One caller's view of the data, for one request. PostgreSQL picks the rows and `masked` the values; lookups are
 * batched, so the number of statements does not grow with the number of rows.
 */
export class Reader {
  readonly session: CallerSession;
  readonly people: People;
  readonly sources: (sources: readonly string[]) => Promise<Source[]>;
  readonly witness: Witness | undefined;
  readonly #loaders = new Map<string, DataLoader<string, AnyRow[]>>();

  constructor(session: CallerSession, witness?: Witness) {
    this.session = session;
    this.witness = witness;
    this.people = new People(session, witness);
    this.sources = sourceLookup(session);
  }

  get access(): Access {
    return this.session.access;
  }

  /** An employee's rows, latest first. */
  list<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    employeeId: string,
    fields: readonly Name[],
    { periods, latest, agency }: Selection = {},
  ): Promise<Row<R, Name>[]> {
    if (!isEmployeeId(employeeId)) return Promise.resolve([]);
    const span: Span = periods ? 'between' : latest ? 'latest' : 'all';
    const rest = [...(periods ? [periods.from, periods.to] : latest ? [latest] : []), ...(agency ? [agency] : [])];
    const loader = this.#loader(`${record.name} ${span} ${rest.join()} ${fields.join()}`, async (ids) => {
      const rows = await this.#lookUp(record, lookupSql(record, fields, span, Boolean(agency)), [ids, ...rest]);
      this.witness?.rows(record, rows);
      return groupBy(rows, (row) => row.employeeId);
    });
    return loader.load(employeeId) as Promise<unknown> as Promise<Row<R, Name>[]>;
  }

  /** The rows that share the key of a parent record, such as a payment's charges. */
  under<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    parent: RecordType,
    parentId: string,
    fields: readonly Name[],
  ): Promise<Row<R, Name>[]> {
    const loader = this.#loader(`${record.name} under ${parent.name} ${fields.join()}`, async (parentIds) => {
      const keys = parentIds.map((id) => parseRecordId(parent, id)).filter((key) => key !== null);
      const employees = [...new Set(keys.map((key) => key.employeeId))];
      const periods = hasPeriodKey(parent) && hasPeriodKey(record) ? keys.map((key) => key.payPeriod).sort() : [];
      const range = periods.length > 0 ? [periods[0], periods.at(-1)] : [];
      const names = [...parent.keys.map(({ name }) => name), ...fields];
      const text = lookupSql(record, names, range.length > 0 ? 'between' : 'all', false);
      const groups = groupBy(await this.#lookUp(record, text, [employees, ...range]), (row) => recordId(parent, row));
      this.witness?.rows(
        record,
        parentIds.flatMap((id) => groups.get(id) ?? []),
      );
      return groups;
    });
    return loader.load(parentId) as Promise<unknown> as Promise<Row<R, Name>[]>;
  }

  /** Null alike for a row that does not exist and for one out of scope. */
  async byId<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    id: string,
    fields: readonly Name[],
  ): Promise<Row<R, Name> | null> {
    return (await this.under(record, record, id, fields))[0] ?? null;
  }

  /** Rows across people. `refine` adds conditions, an order and a limit, and may use only the named fields. */
  async find<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    fields: readonly Name[],
    refine: (query: RecordQuery<R, Name>) => RecordQuery<R, Name>,
  ): Promise<Row<R, Name>[]> {
    const rows = this.#identify(record, await this.run(refine(this.#select(record, fields))));
    this.witness?.rows(record, rows);
    return rows as unknown as Row<R, Name>[];
  }

  async count<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    fields: readonly Name[],
    refine: (query: RecordQuery<R, Name>) => RecordQuery<R, Name>,
  ): Promise<number> {
    const rows = builder.selectFrom(refine(this.#select(record, fields)).as('rows'));
    const [row] = await this.run(rows.select(({ fn }) => fn.countAll<string>().as('count')));
    return Number(row?.count);
  }

  /**
   * Any statement, under row security. It must reach records through `masked`, and whoever hands out a person's
   * values from it must tell the witness.
   */
  run<T>(query: Query<T>, plan: Plan = 'search'): Promise<T[]> {
    return this.session.run<T>(compile(query), plan);
  }

  /** As `run`, in batches from one snapshot. */
  stream<T>(query: Query<T>, batchSize = 2000): AsyncGenerator<T[]> {
    const { database, access, signal } = this.session;
    return database.stream<T>({ access, signal }, compile(query), batchSize);
  }

  #select<R extends RecordType, Name extends FieldName<R>>(record: R, fields: readonly Name[]): RecordQuery<R, Name> {
    return builder.selectFrom(masked(record as RecordType, fields, 'r')).selectAll('r') as never;
  }

  #loader(
    key: string,
    load: (keys: readonly string[]) => Promise<Map<string, AnyRow[]>>,
  ): DataLoader<string, AnyRow[]> {
    let loader = this.#loaders.get(key);
    if (!loader) {
      loader = new DataLoader(async (keys) => {
        const groups = await load(keys);
        return keys.map((each) => groups.get(each) ?? []);
      });
      this.#loaders.set(key, loader);
    }
    return loader;
  }

  async #lookUp(record: RecordType, sql: string, parameters: readonly unknown[]): Promise<AnyRow[]> {
    return this.#identify(record, await this.session.run({ sql, parameters }, 'lookup'));
  }

  #identify(record: RecordType, rows: unknown[]): AnyRow[] {
    for (const row of rows as (AnyRow & { id: string })[]) row.id = recordId(record, row);
    return rows as AnyRow[];
  }
}

function compile<T>(query: Query<T>): CompiledQuery<T> {
  return 'isRawBuilder' in query ? query.compile(builder) : query.compile();
}
