import { type RawBuilder, sql } from 'kysely';
import { today } from '../../schema/calendar/day.ts';
import { currentFirst, ENTRY_COLUMNS, type Entry, type Person } from './people.ts';
import type { Reader } from './reader.ts';

export interface PeopleFilter {
  readonly lastName?: string | null;
  readonly firstName?: string | null;
  readonly middleName?: string | null;
  readonly agency?: string | null;
  readonly poi?: string | null;
  /** Lets a former name match too. */
  readonly formerNames?: boolean | null;
}

/** A place in name order: the three name keys, then the id. */
export type NamePosition = readonly [string, string, string, string];

function matching(filter: PeopleFilter): RawBuilder<unknown> {
  const day = sql`(SELECT ${today()}::date AS day) d`;
  const prefixes = { last_key: filter.lastName, first_key: filter.firstName, middle_key: filter.middleName };
  // A range, because under row security LIKE cannot use an index.
  const named = (alias: string): RawBuilder<unknown>[] =>
    Object.entries(prefixes)
      .filter(([, prefix]) => prefix)
      .map(([column, prefix]) => {
        const key = sql`paygraph.name_key(${prefix}::text)`;
        return sql`${sql.id(alias, column)} >= ${key} AND ${sql.id(alias, column)} < ${key} || chr(1114111)`;
      });
  const all = (conditions: RawBuilder<unknown>[]): RawBuilder<unknown> =>
    sql.join([sql`true`, ...conditions], sql` AND `);
  const anyEntry = (conditions: RawBuilder<unknown>[]): RawBuilder<unknown> =>
    sql`EXISTS (SELECT FROM paygraph.people q WHERE q.employee_id = c.employee_id AND ${all(conditions)})`;

  const conditions = filter.formerNames
    ? [anyEntry([sql`q.since <= greatest(d.day, c.since)`, ...named('q')])]
    : named('c');
  const scope = (['agency', 'poi'] as const).filter((name) => filter[name]);
  if (scope.length > 0) conditions.push(anyEntry(scope.map((name) => sql`${sql.id('q', name)} = ${filter[name]}`)));
  conditions.push(sql`c.entry = (SELECT q.entry FROM paygraph.people q WHERE q.employee_id = c.employee_id
    ORDER BY ${sql.raw(currentFirst('q', 'd.day'))} LIMIT 1)`);
  return sql`FROM paygraph.people c, ${day} WHERE ${all(conditions)}`;
}

/** The first people in name order after a position, each with their own. */
export async function searchPeople(
  reader: Reader,
  filter: PeopleFilter,
  limit: number,
  after?: NamePosition,
): Promise<{ node: Person; position: NamePosition }[]> {
  const order = sql`c.last_key, c.first_key, c.middle_key, c.employee_id`;
  const rows = await reader.run(sql<Entry & { key: string; position: NamePosition }>`
    SELECT p.employee_id AS key, ARRAY[c.last_key, c.first_key, c.middle_key, c.employee_id::text] AS position,
           ${sql.raw(ENTRY_COLUMNS)}
    FROM (
      SELECT ${order}, d.day ${matching(filter)} ${after ? sql`AND (${order}) > (${sql.join(after)})` : sql``}
      ORDER BY ${order} LIMIT ${limit}
    ) c JOIN paygraph.people p USING (employee_id)
    ORDER BY ${order}, ${sql.raw(currentFirst('p', 'c.day'))}`);
  const positions = new Map(rows.map(({ key, position }) => [key, position]));
  return [...reader.people.gather(rows)].map(([key, node]) => ({ node, position: positions.get(key) as NamePosition }));
}

export async function countPeople(reader: Reader, filter: PeopleFilter): Promise<number> {
  const [row] = await reader.run(sql<{ count: number }>`SELECT count(*)::integer AS count ${matching(filter)}`);
  return row?.count ?? 0;
}
