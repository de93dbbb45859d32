import { type Expression, type RawBuilder, sql } from 'kysely';
import { codeTables } from '../../schema/code-tables.ts';

/** A code's meaning inside a statement, for a record of `agency`. Imported meanings are read once, not for each row. */
export function meaningSql(table: string, code: Expression<unknown>, agency: Expression<unknown>): RawBuilder<string> {
  const imported = sql`(SELECT jsonb_object_agg(m.agency || ' ' || m.code, m.meaning)
    FROM paygraph.code_meanings m WHERE m.code_table = ${sql.lit(table)})`;
  const owners = [agency, sql`left(${agency}, 2)`, sql`'*'`];
  const builtIn = sql`${JSON.stringify(codeTables.get(table) ?? {})}::jsonb ->> ${code}`;
  return sql`coalesce(${sql.join(owners.map((owner) => sql`${imported} ->> (${owner} || ' ' || ${code})`))}, ${builtIn})`;
}
