import type pg from 'pg';
import type { Domain, SensitiveClass } from '../../schema/access-terms.ts';
import { Refusal } from '../../schema/refusal.ts';
import { declareOrigin } from '../audit/record-event.ts';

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
  /** It opens the audit trail of its scope, and has no domains. */
  readonly auditor?: boolean;
}

export interface UserGrant extends Grant {
  readonly id: number;
  readonly user: string;
}

/** A row of the grants table, as JSON. */
export interface GrantRow extends Pick<UserGrant, 'id' | 'agency' | 'pois' | 'domains' | 'sensitive' | 'auditor'> {
  readonly user_id: string;
  readonly summary_only: boolean;
  readonly expires_on: string | null;
}

export function toGrant(row: GrantRow): UserGrant {
  const { id, agency, pois, domains, sensitive, auditor } = row;
  return {
    id,
    user: row.user_id,
    agency,
    pois,
    domains,
    sensitive,
    summaryOnly: row.summary_only,
    expiresOn: row.expires_on,
    auditor,
  };
}

export function isUser(text: unknown): text is string {
  return typeof text === 'string' && /^[^\p{C}\s]([^\p{C}]{0,253}[^\p{C}\s])?$/u.test(text);
}

export function parseUser(text: string): string {
  if (!isUser(text)) {
    throw new Refusal('A user is named by 1 to 255 printable characters, such as a login name or an email address.');
  }
  return text;
}

/** Adds a grant, unless the user already has the same one. */
export async function addGrant(client: pg.ClientBase, user: string, grant: Grant): Promise<void> {
  const { agency, pois, sensitive, summaryOnly, expiresOn, auditor = false } = grant;
  await declareOrigin(client);
  await client.query(
    `INSERT INTO paygraph_private.grants (user_id, agency, pois, domains, sensitive, summary_only, expires_on, auditor)
     SELECT $1::text, $2::text, $3::text[], $4::text[], $5::text[], $6::boolean, $7::date, $8::boolean
     EXCEPT SELECT user_id, agency, pois, domains, sensitive, summary_only, expires_on, auditor
     FROM paygraph_private.grants WHERE user_id = $1`,
    [user, agency, pois, auditor ? [] : grant.domains, sensitive, summaryOnly, expiresOn, auditor],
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

/** Removes all of a user's grants, or the one with that id, and counts them. */
export async function revokeGrants(client: pg.ClientBase, user: string, id?: number): Promise<number> {
  await declareOrigin(client);
  const { rowCount } = await client.query(
    'DELETE FROM paygraph_private.grants WHERE user_id = $1 AND id = coalesce($2, id)',
    [user, id],
  );
  return rowCount ?? 0;
}
