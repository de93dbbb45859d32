import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { joinEmbeddedServer } from '../../db/embedded/embedded-server.ts';

/** One real PostgreSQL for the whole run: the embedded one, or the superuser's URL in TEST_DATABASE_URL. */
export default async function setup({ provide }) {
  const folder = await mkdtemp(join(tmpdir(), 'paygraph-test-'));
  const server = process.env.TEST_DATABASE_URL ? undefined : await joinEmbeddedServer(folder);
  if (server) {
    // Nothing here has to survive a power cut.
    const client = new pg.Client(server.url);
    await client.connect();
    for (const sql of ['ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()']) await client.query(sql);
    await client.end();
  }
  provide('serverUrl', process.env.TEST_DATABASE_URL ?? server.url);
  provide('folder', folder);
  return async () => {
    await server?.release();
    await rm(folder, { recursive: true, force: true });
  };
}
