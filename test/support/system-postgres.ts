import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { vi } from 'vitest';
import { freePort } from '../../db/embedded/cluster.ts';
import { serverAccount } from '../../db/embedded/run-as.ts';

// The oldest PostgreSQL that Paygraph supports, with the tools that the embedded one lacks.
const FOLDERS = ['/usr/lib/postgresql/15/bin', ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
const find = (name: string) => FOLDERS.map((folder) => join(folder, name)).find(existsSync);

/** True when a test must be skipped for want of a program. In CI it is not skipped, and fails. */
export function lacks(...names: string[]) {
  const missing = names.filter((name) => !find(name));
  if (missing.length === 0 || process.env.CI) return false;
  console.warn(`Skipping tests that need ${missing.join(' and ')}, which this machine does not have.`);
  return true;
}

export async function sqlAt(url: string, text: string) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** PostgreSQL servers and poolers of a test's own, on loopback. */
export function systemPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'paygraph-pg-'));
  if (serverAccount) chownSync(folder, serverAccount.uid, serverAccount.gid);
  const options = { ...serverAccount, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  const run = (name: string, ...args: string[]) => promisify(execFile)(find(name) ?? name, args, options);
  const stops = [];

  async function start(data: string) {
    const port = await freePort();
    const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c DateStyle=SQL,DMY`;
    const control = (...args) =>
      run('pg_ctl', '-D', join(folder, data), '-l', `${data}.log`, '-o', settings, '-w', ...args);
    await control('start');
    stops.push(() => control('stop', '-m', 'immediate').catch(() => {}));
    return {
      port,
      control,
      url: (login = 'postgres:secret', database = 'postgres') => `postgres://${login}@127.0.0.1:${port}/${database}`,
    };
  }

  return {
    run,
    async primary(name = 'primary') {
      writeFileSync(join(folder, 'password'), 'secret');
      await run(
        'initdb',
        '-D',
        name,
        '-U',
        'postgres',
        '--pwfile=password',
        '-A',
        'scram-sha-256',
        '-E',
        'UTF8',
        '--no-sync',
      );
      return start(name);
    },
    async replicaOf(primary) {
      await run('pg_basebackup', '-d', primary.url(), '-D', 'replica', '-R', '--checkpoint=fast', '--no-sync');
      return start('replica');
    },
    /** PgBouncer in transaction mode, with two server connections for all its clients. Gives its URL. */
    async pooler(primary, database: string, { user, password }) {
      const port = await freePort();
      writeFileSync(join(folder, 'users.txt'), `"${user}" "${password}"\n`);
      const settings = `listen_addr=127.0.0.1 listen_port=${port} unix_socket_dir= auth_type=scram-sha-256 auth_file=users.txt pool_mode=transaction default_pool_size=2`;
      writeFileSync(
        join(folder, 'pooler.ini'),
        ['[databases]', `* = host=127.0.0.1 port=${primary.port}`, '[pgbouncer]', ...settings.split(' '), ''].join(
          '\n',
        ),
      );
      const child = spawn(find('pgbouncer'), ['-q', 'pooler.ini'], { ...options, stdio: 'ignore' });
      stops.push(() => child.kill('SIGKILL') && once(child, 'exit'));
      const url = `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
      await vi.waitFor(() => sqlAt(url, 'SELECT'), { timeout: 20_000 });
      return url;
    },
    async close() {
      for (const stop of stops.reverse()) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
