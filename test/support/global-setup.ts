import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinEmbeddedServer } from '../../db/embedded/embedded-server.ts';

/** One real PostgreSQL for the whole run: the embedded one, or the superuser's URL in TEST_DATABASE_URL. */
export default async function setup({ provide }) {
  const folder = await mkdtemp(join(tmpdir(), 'paygraph-test-'));
  const server = process.env.TEST_DATABASE_URL ? undefined : await joinEmbeddedServer(folder);
  provide('serverUrl', process.env.TEST_DATABASE_URL ?? server.url);
  provide('folder', folder);
  return async () => {
    await server?.release();
    await rm(folder, { recursive: true, force: true });
  };
}
