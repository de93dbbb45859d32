import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import type { ServingDatabase } from '../serving/serving-database.ts';
import { Access } from './access.ts';
import { type GrantRow, toGrant } from './grants.ts';

/**
 * Finds what a user may see. Grants are read afresh for each request, and from the primary, so a revocation holds at
 * once however far a replica lags. Requests that arrive together share one statement.
 */
export function accessLookup(database: ServingDatabase): (user: string) => Promise<Access> {
  // Keyed by the grants themselves, so it cannot go stale.
  const compiled = new LRUCache<string, Access>({
    maxSize: 2_000_000,
    sizeCalculation: (_, json) => json.length + 200,
    memoMethod: (json) => {
      const [grants, ownEmployeeId] = JSON.parse(json) as [GrantRow[], string | null];
      return new Access(grants.map(toGrant), { ownEmployeeId });
    },
  });
  const loader = new DataLoader<string, Access>(
    async (users) => {
      const rows = await database.onPrimary<{ user_id: string; access: string }>({
        sql: 'SELECT user_id, json_build_array(grants, employee_id)::text AS access FROM paygraph.access_of($1)',
        parameters: [[...new Set(users)]],
      });
      const byUser = new Map(rows.map((row) => [row.user_id, row.access]));
      return users.map((user) => compiled.memo(byUser.get(user) ?? '[[], null]'));
    },
    { cache: false, batchScheduleFn: setImmediate },
  );
  return (user) => loader.load(user);
}
