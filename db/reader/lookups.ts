import { type RawBuilder, sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { RecordType } from '../../schema/declare/index.ts';
import { masked } from './masked.ts';
import { statementBuilder } from './sql.ts';

/** Which of an employee's rows a lookup reads: all, those of periods $2 to $3, or those of the latest $2 periods. */
export type Span = 'all' | 'between' | 'latest';

const builder = statementBuilder<Record<string, never>>();
const compiled = new LRUCache<string, string>({ max: 1000 });

export function hasPeriodKey(record: RecordType): boolean {
  return record.field.get('payPeriod')?.key === 'required';
}

/** Latest first, then by the remaining keys. */
export function naturalOrder(record: RecordType, alias: string): RawBuilder<unknown> {
  const keys = record.keys.map(({ name, type }) => {
    const column = sql.id(alias, name);
    return type === 'date' || type === 'period' ? sql`${column} DESC NULLS LAST` : column;
  });
  return sql.join([...keys, sql.id(alias, 'agency')]);
}

function build(record: RecordType, fields: readonly string[], span: Span, byAgency: boolean): string {
  const conditions = [sql`r."employeeId" = ANY ($1::uuid[])`];
  if (span === 'between') conditions.push(sql`r."payPeriod" BETWEEN $2 AND $3`);
  if (byAgency) conditions.push(sql`r.agency = ${sql.raw({ all: '$2', latest: '$3', between: '$4' }[span])}`);
  const from = sql`FROM ${masked(record, fields, 'r')} WHERE ${sql.join(conditions, sql` AND `)}`;
  const recency = sql`dense_rank() OVER (PARTITION BY r."employeeId" ORDER BY r."payPeriod" DESC)::integer`;
  const rows =
    span === 'latest'
      ? sql`SELECT * FROM (SELECT r.*, ${recency} AS recency ${from}) r WHERE recency <= $2`
      : sql`SELECT r.* ${from}`;
  return sql`${rows} ORDER BY ${naturalOrder(record, 'r')}`.compile(builder).sql;
}

/** The SQL that reads a record for the employees in $1. The agency, if any, is the last parameter. */
export function lookupSql(record: RecordType, fields: readonly string[], span: Span, byAgency: boolean): string {
  const key = `${record.name} ${span} ${byAgency} ${fields.join()}`;
  let text = compiled.get(key);
  if (!text) {
    text = build(record, fields, span, byAgency);
    compiled.set(key, text);
  }
  return text;
}
