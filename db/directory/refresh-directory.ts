import type pg from 'pg';
import { realmName } from '../../schema/access-terms.ts';
import { records } from '../../schema/catalog.ts';
import { NOBODY, type RecordType } from '../../schema/declare/index.ts';
import { REWRITE_ENTRIES } from './entries.ts';

// The directory says who is visible where, and under which name. Whatever writes records keeps it true in three
// steps: `beginDirectoryChanges`, a note for each row written, then `refreshDirectory`.

const FEW = 300;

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
    ANALYZE pg_temp.stale, paygraph_private.presence, paygraph.identities`);
  // The planner takes the joins between the steps for one row each, and loops over them would be quadratic in people.
  const { rows } = await client.query(
    `SELECT current_setting('enable_nestloop') AS before, count(*) > ${FEW} AS many FROM pg_temp.stale`,
  );
  await client.query(`
    ${rows[0].many ? 'SET LOCAL enable_nestloop = off;' : ''}
    ${REWRITE_ENTRIES};
    SET LOCAL enable_nestloop = ${rows[0].before};
    ANALYZE paygraph.people;
    DROP TABLE pg_temp.stale;
    TRUNCATE pg_temp.arrivals, pg_temp.unsettled`);
}
