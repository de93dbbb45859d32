import type pg from 'pg';

const FEW_ROWS = 2000;

/**
 * Sets the transaction up for writing about so many rows. Joins on several keys are often estimated at one row, and
 * a nested loop chosen on that estimate takes quadratic time. For a few rows it is what keeps large tables unread.
 */
export async function planJoinsFor(client: pg.ClientBase, rows: number): Promise<void> {
  await client.query(`SET LOCAL work_mem = '64MB'; SET LOCAL enable_nestloop = ${rows <= FEW_ROWS}`);
}
