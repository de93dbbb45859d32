import type pg from 'pg';
import { declareOrigin } from '../audit/record-event.ts';

export interface UserLink {
  readonly user: string;
  /** Null until a record of theirs is loaded. */
  readonly employeeId: string | null;
}

/** Says which employee a user is: by an SSN, or by `AGENCY#number`. */
export async function linkUser(client: pg.ClientBase, user: string, identity: string): Promise<void> {
  await declareOrigin(client);
  await client.query(
    `INSERT INTO paygraph_private.user_links AS l VALUES ($1, $2)
     ON CONFLICT (user_id) DO UPDATE SET identity = $2 WHERE l.identity <> $2`,
    [user, identity],
  );
}

/** False if there was no link. */
export async function unlinkUser(client: pg.ClientBase, user: string): Promise<boolean> {
  await declareOrigin(client);
  const { rowCount } = await client.query('DELETE FROM paygraph_private.user_links WHERE user_id = $1', [user]);
  return rowCount === 1;
}

export async function identityOf(client: pg.ClientBase, employeeId: string): Promise<string | undefined> {
  const { rows } = await client.query('SELECT identity FROM paygraph.identities WHERE employee_id = $1', [employeeId]);
  return rows[0]?.identity;
}

export async function listLinks(client: pg.ClientBase): Promise<UserLink[]> {
  const { rows } = await client.query<UserLink>(
    `SELECT user_id AS "user", employee_id AS "employeeId"
     FROM paygraph_private.user_links LEFT JOIN paygraph.identities USING (identity) ORDER BY 1`,
  );
  return rows;
}
