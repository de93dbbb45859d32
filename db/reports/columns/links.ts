import { sql } from 'kysely';
import type { RecordType } from '../../../schema/declare/index.ts';
import { personnelRecord } from '../../../schema/records/index.ts';
import type { Link, RowSource, Sql } from '../dataset.ts';

/** The latest personnel record that the caller sees on or before a day. */
export function positionLink(day: (row: RowSource) => Sql): Link {
  return {
    alias: 'position',
    select: (fields, row) => sql`
      SELECT p.* ${row.related(personnelRecord, fields, 'p')} AND p."effectiveDate" <= ${day(row)}
      ORDER BY ${standing('p')} LIMIT 1`,
  };
}

/** Puts the personnel record that stands at the end of its day first. */
export function standing(alias: string): Sql {
  const p = sql.id(alias);
  return sql`${p}."effectiveDate" DESC, ${p}.sequence DESC, ${p}."natureOfAction" DESC, ${p}.agency`;
}

/** The record that a detail belongs to, such as a charge's payment. */
export function parentLink(parent: RecordType): Link {
  return {
    alias: parent.name.replace(/^./, (first) => first.toLowerCase()),
    select: (fields, row) => {
      const sameKey = parent.keys.map(({ name, key }) => {
        return sql`AND p.${sql.id(name)} ${sql.raw(key === 'optional' ? 'IS NOT DISTINCT FROM' : '=')} ${row.own(name)}`;
      });
      return sql`SELECT p.* ${row.related(parent, fields, 'p')} AND p.agency = r.agency ${sql.join(sameKey, sql` `)}`;
    },
  };
}
