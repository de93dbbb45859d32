import type { RecordType } from '../../../../schema/declare/index.ts';
import {
  militaryDeposit,
  periodBenefitSummary,
  periodPaySummary,
  periodTimeSummary,
} from '../../../../schema/records/index.ts';
import { hasPeriodKey } from '../../../reader/lookups.ts';
import { tableOf } from '../../journal.ts';
import { keyColumns, sameRow } from '../../record-sql.ts';
import { gatherStanding, type Placing, poiOn, TOUCHED } from './placing.ts';

export const BORROWERS: readonly RecordType[] = [
  periodPaySummary,
  periodTimeSummary,
  periodBenefitSummary,
  militaryDeposit,
];

/** Gives EHRI payroll and deposit rows, which have no POI, the one that personnel history has for their day. */
export async function borrowPois({ client, journal, mayHaveMoved }: Placing): Promise<void> {
  const concerned = (record: RecordType): string =>
    `FROM ${tableOf(record)} t WHERE t.employee_id IN (${TOUCHED}) ${hasPeriodKey(record) ? `AND ${mayHaveMoved}` : ''}`;
  const employees = BORROWERS.map((record) => `SELECT t.employee_id ${concerned(record)}`).join(' UNION ALL ');
  if (!(await client.query(`${employees} LIMIT 1`)).rowCount) return;
  await gatherStanding(client, employees);
  for (const record of BORROWERS) {
    const day = hasPeriodKey(record) ? 't.period_end' : 't.effective_date';
    const { rowCount } = await client.query(`CREATE TEMP TABLE placing_moves AS SELECT * FROM (
        SELECT t.employee_id, ${keyColumns(record, 't').join(', ')}, t.poi AS old_poi, ${poiOn('t.employee_id', 't.agency', day)} AS poi
        ${concerned(record)} OFFSET 0
      ) m WHERE poi IS DISTINCT FROM old_poi`);
    if (rowCount) {
      await client.query('ANALYZE pg_temp.placing_moves');
      await journal.update(record, 'poi = m.poi', {
        from: 'pg_temp.placing_moves m',
        where: sameRow(record, 't', 'm'),
      });
    }
    await client.query('DROP TABLE pg_temp.placing_moves');
  }
  await client.query('DROP TABLE pg_temp.placing_standing');
}
