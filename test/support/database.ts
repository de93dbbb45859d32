import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { connectionConfig, underLock } from '../../db/connection.ts';
import { Installation } from '../../db/installation.ts';
import { folderWith } from './files.ts';

export function urlOf(database: string, server: string = inject('serverUrl')) {
  return Object.assign(new URL(server), { pathname: `/${database}` }).href;
}

/** Runs one statement as the superuser, outside any Paygraph database. */
export function onServer(sql: string, values?: unknown[]) {
  return underLock(connectionConfig(inject('serverUrl')), 'createDatabase', (pool) => pool.query(sql, values));
}

export function uniqueName(prefix = 'test') {
  return `${prefix}_${randomBytes(6).toString('hex')}`;
}

/** A database that is filled once in a run, however many test files ask for it. Gives its name. */
export function template(name: string, fill: (installation: Installation) => Promise<unknown>): Promise<string> {
  const database = `${name}_${inject('folder').slice(-6)}`.toLowerCase();
  return underLock(connectionConfig(inject('serverUrl')), 'demo', async (pool) => {
    if ((await pool.query('SELECT FROM pg_database WHERE datname = $1', [database])).rowCount) return database;
    const draft = uniqueName('draft');
    await pool.query(`CREATE DATABASE ${draft}`);
    const installation = await Installation.open({ env: { DATABASE_URL: urlOf(draft), PAYGRAPH_HOME: folderWith() } });
    await fill(installation).finally(() => installation.close());
    await pool.query(`ALTER DATABASE ${draft} RENAME TO ${database}`);
    return database;
  });
}

/** A copy of a template; by default, migrated and empty. Gives its URL. */
export async function newDatabase(from?: string) {
  const name = uniqueName();
  await onServer(`CREATE DATABASE ${name} TEMPLATE ${from ?? (await template('empty', async () => {}))}`);
  return urlOf(name);
}
