import type { Compilable, CompiledQuery, RawBuilder, SelectQueryBuilder } from 'kysely';
import type { PeriodRange } from '../../schema/calendar/pay-period.ts';
import type { FieldName, RecordType, Row } from '../../schema/declare/index.ts';
import type { Access } from '../access/access.ts';
import type { CallerSession } from '../serving/caller-session.ts';
import type { Plan } from '../serving/serving-database.ts';
import { Batches, identify, type Selection } from './batches.ts';
import { masked } from './masked.ts';
import { People } from './people.ts';
import { type Source, sourceLookup } from './source-files.ts';
import { statementBuilder } from './sql.ts';
import type { Witness } from './witness.ts';

export type Query<T> = Compilable<T> | RawBuilder<T>;
type Stored<R extends RecordType, Name extends FieldName<R>> = Omit<Row<R, Name>, 'id'>;

/** A query over one record, which is aliased `r`. */
export type RecordQuery<R extends RecordType, Name extends FieldName<R>> = SelectQueryBuilder<
  { r: Stored<R, Name> },
  'r',
  Stored<R, Name>
>;

const builder = statementBuilder<Record<never, never>>();

/**
 * One caller's view of the data, for one request. PostgreSQL picks the rows and `masked` the values; lookups are
 * batched, so the number of statements does not grow with the number of rows.
 */
export class Reader {
  readonly session: CallerSession;
  readonly people: People;
  readonly sources: (sources: readonly string[]) => Promise<Source[]>;
  readonly witness: Witness | undefined;
  readonly #batches: Batches;

  constructor(session: CallerSession, witness?: Witness) {
    this.session = session;
    this.witness = witness;
    this.people = new People(session, witness);
    this.sources = sourceLookup(session);
    this.#batches = new Batches(session, witness);
  }

  get access(): Access {
    return this.session.access;
  }

  /** An employee's rows, latest first. */
  async list<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    employeeId: string,
    fields: readonly Name[],
    selection: Selection = {},
  ): Promise<Row<R, Name>[]> {
    const rows = await this.#batches.ofEmployee(record, employeeId, fields, selection);
    this.witness?.rows(record, rows);
    return rows as unknown as Row<R, Name>[];
  }

  /** The rows that share the key of a parent record, such as a payment's charges. */
  under<R extends RecordType, Name extends FieldName<R>>(
    record: R,
    parent: RecordType,
    parentId: string,
    fields: readonly Name[],
  ): Promise<Row<R, Name>[]> {
    return this.#batches.under(record, parent, parentId, fields) as Promise<unknown> as Promise<Row<R, Name>[]>;
  }

  /** Starts reading an employee's details before their parents are known, so that `under` needs no trip of its own. */
  anticipate(
    record: RecordType,
    parent: RecordType,
    employeeId: string,
    fields: readonly string[],
    periods: PeriodRange,
  ): void {
    this.#batches.anticipate(record, parent, employeeId, fields, periods);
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
    const rows = identify(record, await this.run(refine(this.#select(record, fields))));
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
}

function compile<T>(query: Query<T>): CompiledQuery<T> {
  return 'isRawBuilder' in query ? query.compile(builder) : query.compile();
}
