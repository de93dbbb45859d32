import type pg from 'pg';
import { realmName } from '../../schema/access-terms.ts';
import { records } from '../../schema/catalog.ts';
import { NOBODY, type RecordType } from '../../schema/declare/index.ts';

// The directory says who is visible where, and under which name. Whatever writes records keeps it true in three
// steps: `beginDirectoryChanges`, a note for each row written, then `refreshDirectory`.

export async function beginDirectoryChanges(client: pg.ClientBase): Promise<void> {
  await client.query(`
    CREATE TEMP TABLE arrivals (employee_id uuid, realm text, agency text, poi text) ON COMMIT DROP;
    CREATE TEMP TABLE unsettled (employee_id uuid) ON COMMIT DROP`);
}

/** SQL that notes new rows, from a relation with their `employee_id`, `agency` and `poi`. */
export function notePresence(record: RecordType, rows: string): string {
  return `INSERT INTO pg_temp.arrivals SELECT DISTINCT employee_id, '${realmName(record)}', agency, poi FROM ${rows}`;
}

/** SQL that notes employees whose rows changed or went. They may have left a scope, so all their rows are recounted. */
export function noteUnsettled(rows: string): string {
  return `INSERT INTO pg_temp.unsettled SELECT DISTINCT employee_id FROM ${rows}`;
}

// A name's entry begins with the first personnel record of each unbroken run under that name in that scope.
// A scope that has records but no name of its own borrows one, from its own agency if it can.
const ENTRIES = `
  WITH scopes AS (
    SELECT employee_id, agency, poi, array_agg(realm ORDER BY realm) AS realms
    FROM paygraph_private.presence JOIN pg_temp.stale USING (employee_id) GROUP BY 1, 2, 3
  ), named AS (
    SELECT * FROM (
      SELECT r.*, lag(known) OVER (PARTITION BY employee_id ORDER BY effective_date, sequence, sources[1]) AS before
      FROM (
        SELECT employee_id, agency, poi, effective_date, sequence, sources, last_name, first_name, middle_name, birth_date,
               ROW(agency, poi, last_name, first_name, middle_name, birth_date)::text AS known
        FROM paygraph.personnel_records JOIN pg_temp.stale USING (employee_id) WHERE last_name IS NOT NULL
      ) r
    ) r WHERE known IS DISTINCT FROM before
  ), own AS (
    SELECT s.*, n.effective_date AS since, n.sequence, n.sources, n.last_name, n.first_name, n.middle_name, n.birth_date
    FROM scopes s LEFT JOIN named n ON n.employee_id = s.employee_id AND n.agency = s.agency AND n.poi IS NOT DISTINCT FROM s.poi
  ), borrowed AS (
    SELECT DISTINCT ON (s.employee_id, s.agency, s.poi)
           s.employee_id, s.agency, s.poi, s.realms, date '0001-01-01', 0, n.sources, n.last_name, n.first_name, n.middle_name, NULL::date
    FROM own s LEFT JOIN named n USING (employee_id) WHERE s.since IS NULL
    ORDER BY s.employee_id, s.agency, s.poi, n.agency <> s.agency, n.effective_date > current_date, abs(n.effective_date - current_date)
  )
  INSERT INTO paygraph.people (employee_id, entry, agency, poi, realms, since, ssn, employee_number, last_name, first_name, middle_name, birth_date)
  SELECT employee_id, row_number() OVER (PARTITION BY employee_id ORDER BY since, sequence, sources[1], agency, poi),
         agency, poi, realms, since, ssn, employee_number, last_name, first_name, middle_name, birth_date
  FROM (SELECT * FROM own WHERE since IS NOT NULL UNION ALL SELECT * FROM borrowed) e,
  LATERAL (
    SELECT max(identity) FILTER (WHERE identity NOT LIKE '%#%') AS ssn,
           max(substr(identity, 6)) FILTER (WHERE identity LIKE '%#%') AS employee_number
    FROM paygraph.identities i WHERE i.employee_id = e.employee_id
  ) i`;

export async function refreshDirectory(client: pg.ClientBase): Promise<void> {
  await client.query('ANALYZE pg_temp.unsettled');
  const { rowCount: anyUnsettled } = await client.query('SELECT FROM pg_temp.unsettled LIMIT 1');
  if (anyUnsettled) {
    const ofUnsettled = 'WHERE employee_id IN (SELECT employee_id FROM pg_temp.unsettled)';
    await client.query(`DELETE FROM paygraph_private.presence ${ofUnsettled}`);
    for (const record of records) await client.query(notePresence(record, `paygraph."${record.table}" ${ofUnsettled}`));
  }
  await client.query(`
    CREATE TEMP TABLE stale ON COMMIT DROP AS
    WITH arrived AS (
      INSERT INTO paygraph_private.presence SELECT * FROM pg_temp.arrivals WHERE employee_id <> '${NOBODY}'
      ON CONFLICT DO NOTHING RETURNING employee_id
    )
    SELECT employee_id FROM arrived
    UNION SELECT employee_id FROM pg_temp.arrivals WHERE realm = 'personnel'
    UNION SELECT employee_id FROM pg_temp.unsettled;
    ANALYZE pg_temp.stale, paygraph_private.presence, paygraph.identities;
    DELETE FROM paygraph.people WHERE employee_id IN (SELECT employee_id FROM pg_temp.stale);
    ${ENTRIES};
    ANALYZE paygraph.people;
    DROP TABLE pg_temp.stale;
    TRUNCATE pg_temp.arrivals, pg_temp.unsettled`);
}
