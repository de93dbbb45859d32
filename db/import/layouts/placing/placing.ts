import type pg from 'pg';
import { addDays } from '../../../../schema/calendar/day.ts';
import { periodOfDay } from '../../../../schema/calendar/pay-period.ts';
import { ownerSteps, STEPS_LATEST_FIRST } from '../../../personnel/owner-steps.ts';
import type { Journal } from '../../journal.ts';

// Where a row belongs follows from other rows, and is worked out again whenever those change. It is not part of any
// import: nothing is kept for undo, so an import of personnel records can be undone whatever borrowed from it.

export interface Placing {
  readonly client: pg.ClientBase;
  /** Keeps nothing. */
  readonly journal: Journal;
  /** The condition that a row `t`'s period or import may have it belong elsewhere now. */
  readonly mayHaveMoved: string;
}

/** A month-end status is taken to hold this many days back, for someone who has no earlier record. */
export const STATUS_REACH = 31;

/** The employees whose records the import or undo wrote. */
export const TOUCHED = 'SELECT employee_id FROM pg_temp.arrivals UNION SELECT employee_id FROM pg_temp.unsettled';

/** The first period that a personnel record of some day bears on. */
export function firstPeriodReached(day: string): string {
  return day < '1951' ? '' : periodOfDay(addDays(day < '2199' ? day : '2199-01-01', -STATUS_REACH));
}

/** Fills `pg_temp.placing_standing` with the personnel records that stand for some employees. `age` 1 is the latest. */
export async function gatherStanding(client: pg.ClientBase, employees: string): Promise<void> {
  await client.query(`
    CREATE TEMP TABLE placing_standing AS
    SELECT "employeeId" AS employee_id, agency, poi, since, code, last_name,
           row_number() OVER (PARTITION BY "employeeId" ORDER BY ${STEPS_LATEST_FIRST}) AS age
    FROM (${ownerSteps(['last_name'], employees)}) step;
    CREATE INDEX ON pg_temp.placing_standing (employee_id);
    ANALYZE pg_temp.placing_standing`);
}

/** SQL for an employee's POI in an agency on a day, from `pg_temp.placing_standing`. */
export function poiOn(employee: string, agency: string, day: string): string {
  return `(SELECT s.poi FROM pg_temp.placing_standing s
    WHERE s.employee_id = ${employee} AND s.agency = ${agency} AND s.poi IS NOT NULL
      AND (s.since <= ${day} OR s.code IS NULL AND s.since <= ${day} + ${STATUS_REACH})
    ORDER BY s.since > ${day}, CASE WHEN s.since > ${day} THEN -s.age ELSE s.age END LIMIT 1)`;
}
