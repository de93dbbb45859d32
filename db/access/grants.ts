import type pg from 'pg';
import type { Domain, SensitiveClass } from '../../schema/access-terms.ts';
import { Refusal } from '../../schema/refusal.ts';

export interface Grant {
  /** `*`, a department or an agency. */
  readonly agency: string;
  /** Null for the whole agency. */
  readonly pois: readonly string[] | null;
  readonly domains: readonly Domain[];
  readonly sensitive: readonly SensitiveClass[];
  readonly summaryOnly: boolean;
  /** The last day on which it holds. */
  readonly expiresOn: string | null;
}

export interface UserGrant extends Grant {
  readonly id: number;
  readonly user: string;
}

/** A row of the grants table, as JSON. */
export interface GrantRow extends Pick<UserGrant, 'id' | 'agency' | 'pois' | 'domains' | 'sensitive'> {
  readonly user_id: string;
  readonly summary_only: boolean;
  readonly expires_on: string | null;
}

export function toGrant(row: GrantRow): UserGrant {
  const { id, agency, pois, domains, sensitive } = row;
  return {
    id,
    user: row.user_id,
    agency,
    pois,
    domains,
    sensitive,
    summaryOnly: row.summary_only,
    expiresOn: row.expires_on,
  };
}

export function parseUser(text: string): string {
  if (!/^[^\p{C}\s]([^\p{C}]{0,253}[^\p{C}\s])?$/u.test(text)) {
    throw new Refusal('A user is named by 1 to 255 printable characters, such as a login name or an email address.');
  }
  return text;
}

/** Adds a grant, unless the user already has the same one. */
export async function addGrant(client: pg.ClientBase, user: string, grant: Grant): Promise<void> {
  await client.query(
    `INSERT INTO paygraph_private.grants (user_id, agency, pois, domains, sensitive, summary_only, expires_on)
     SELECT $1::text, $2::text, $3::text[], $4::text[], $5::text[], $6::boolean, $7::date
     EXCEPT SELECT user_id, agency, pois, domains, sensitive, summary_only, expires_on
     FROM paygraph_private.grants WHERE user_id = $1`,
    [user, grant.agency, grant.pois, grant.domains, grant.sensitive, grant.summaryOnly, grant.expiresOn],
  );
}

export async function listGrants(client: pg.ClientBase, user?: string): Promise<UserGrant[]> {
  const { rows } = await client.query<{ grant: GrantRow }>(
    `SELECT to_json(g) AS grant FROM paygraph_private.grants g
     WHERE $1::text IS NULL OR user_id = $1 ORDER BY user_id, id`,
    [user],
  );
  return rows.map(({ grant }) => toGrant(grant));
}

/** Removes all of a user's grants, and counts them. */
export async function revokeGrants(client: pg.ClientBase, user: string): Promise<number> {
  const { rowCount } = await client.query('DELETE FROM paygraph_private.grants WHERE user_id = $1', [user]);
  return rowCount ?? 0;
}
