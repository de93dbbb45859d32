import { expect, vi } from 'vitest';

/** Locks a table, so that a test can act while requests are stuck in the middle of reading it. */
export async function holdTable(installation, table: string) {
  const holder = await installation.owner.connect();
  await holder.query(`BEGIN; LOCK TABLE ${table}`);
  return {
    waitForReaders: (count = 1) =>
      vi.waitFor(
        async () => {
          const waiting = await holder.query(
            'SELECT FROM pg_locks WHERE NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())',
          );
          expect(waiting.rowCount).toBeGreaterThanOrEqual(count);
        },
        { timeout: 30_000 },
      ),
    release: () => holder.release(true),
  };
}
