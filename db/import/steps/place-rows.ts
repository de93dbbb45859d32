import type pg from 'pg';
import { payment, personnelRecord } from '../../../schema/records/index.ts';
import type { ImportRun } from '../file-format.ts';
import type { ImportStep } from '../import-step.ts';
import { IDENTITIES, Journal, tableOf } from '../journal.ts';
import { BORROWERS, borrowPois } from '../layouts/placing/borrow-pois.ts';
import { MATCHED, matchItems } from '../layouts/placing/match-items.ts';
import { firstPeriodReached } from '../layouts/placing/placing.ts';
import { stagedTable } from '../stage.ts';

const PLACED = [...BORROWERS, ...MATCHED];
const CAUSES = [...PLACED, payment, personnelRecord, IDENTITIES].map(tableOf);

async function anyToPlace(client: pg.ClientBase, written: ReadonlySet<string>): Promise<boolean> {
  if (!CAUSES.some((table) => written.has(table))) return false;
  const { rowCount } = await client.query(
    `${PLACED.map((record) => `SELECT FROM ${tableOf(record)}`).join(' UNION ALL ')} LIMIT 1`,
  );
  return Boolean(rowCount);
}

/** Spares an import of this period's files from placing all earlier periods' rows again. */
async function mayHaveMoved({ stage: { client, importId, sheets }, journal }: ImportRun): Promise<string> {
  if (journal.tables.has(IDENTITIES)) return 'true';
  const firsts: string[] = [];
  if (sheets.has(payment)) {
    const { rows } = await client.query(`SELECT min(pay_period) AS period FROM ${stagedTable(payment)}`);
    if (rows[0].period) firsts.push(rows[0].period);
  }
  if (sheets.has(personnelRecord)) {
    const { rows } = await client.query(
      `SELECT min(least(effective_date, corrected_effective_date))::text AS day FROM ${tableOf(personnelRecord)} WHERE import_id = ${importId}`,
    );
    if (rows[0].day) firsts.push(firstPeriodReached(rows[0].day));
  }
  const [first] = firsts.sort();
  return `(t.import_id = ${importId} ${first === undefined ? '' : `OR t.pay_period >= '${first}'`})`;
}

async function place(client: pg.ClientBase, condition: string): Promise<void> {
  const placing = { client, journal: new Journal(client, null), mayHaveMoved: condition };
  await client.query('ANALYZE pg_temp.arrivals, pg_temp.unsettled, paygraph.identities');
  await borrowPois(placing);
  await matchItems(placing);
}

/** Places the rows of files that have no POI, whether they or the records that tell it came first. */
export const placeRows: ImportStep = {
  rank: 10,
  async afterApply(run) {
    const { client } = run.stage;
    if (await anyToPlace(client, run.journal.tables)) await place(client, await mayHaveMoved(run));
  },
  async afterUndo({ client, tables }) {
    if (!(await anyToPlace(client, tables))) return;
    await place(client, 'true');
    // An office that no longer has a row of a file no longer learns of the file.
    for (const record of PLACED) {
      await client.query(`DELETE FROM paygraph.source_files s WHERE table_name = '${record.table}' AND poi IS NOT NULL AND NOT EXISTS (
        SELECT FROM (SELECT DISTINCT unnest(sources) >> 32 AS file_id, agency, poi FROM ${tableOf(record)}) t
        WHERE t.file_id = s.file_id AND t.agency = s.agency AND t.poi = s.poi)`);
    }
  },
};
