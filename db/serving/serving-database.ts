import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import { Refusal } from '../../schema/refusal.ts';
import type { Access } from '../access/access.ts';
import { bypassesOf } from '../access/serving-role.ts';
import { connect, createPool } from '../connection.ts';
import type { DatabaseSettings } from '../settings.ts';
import { cancelStatement } from './cancel.ts';
import { callerLeft, explainFailure, isConnectionFailure } from './failures.ts';

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** A `lookup` by key is planned once and reused. A `search` is planned for its values. */
export type Plan = 'lookup' | 'search';

export interface Reading {
  readonly access: Access;
  readonly plan: Plan;
  readonly signal?: AbortSignal | undefined;
}

// Callers choose their columns, so statements are without number. A connection is retired when it has prepared this many.
const MAX_PREPARED = 300;
const REPLICA_REST_MS = 5000;
const SET_CALLER = 'SELECT count(set_config(name, value, true)) FROM unnest($1::text[], $2::text[]) AS s(name, value)';

/** The connections that answers are read through. Their role owns nothing and sees only what a caller's settings open. */
export class ServingDatabase {
  readonly primary: pg.Pool;
  /** How many statements callers have run, for metrics. */
  statementCount = 0;
  readonly #replicas: { pool: pg.Pool; restsUntil: number }[];
  readonly #settings: DatabaseSettings;
  readonly #prepared = new WeakMap<pg.PoolClient, Set<string>>();
  readonly #names = new LRUCache<string, string>({
    max: 2000,
    memoMethod: (sql) => createHash('sha256').update(sql).digest('base64url'),
  });
  readonly #vetted = new WeakSet<pg.Pool>();
  #streams: pg.Pool | undefined;
  #turn = 0;

  constructor(primary: pg.ClientConfig, replicas: readonly pg.ClientConfig[], settings: DatabaseSettings) {
    const options = { max: settings.PAYGRAPH_POOL_SIZE, pipeline: true, idleTimeoutMillis: 300_000 };
    this.primary = createPool({ ...primary, ...options });
    this.#replicas = replicas.map((config) => ({
      pool: createPool({ ...config, ...options, connectionTimeoutMillis: 2000 }),
      restsUntil: 0,
    }));
    this.#settings = settings;
  }

  /** Refuses a role that could get past row security. A replica that is down is checked when it is first used. */
  async vet(): Promise<void> {
    for (const pool of [this.primary, ...this.#replicas.map((replica) => replica.pool)]) {
      const client = await (pool === this.primary ? connect(pool) : pool.connect().catch(() => undefined));
      if (client) await this.#vet(pool, client).finally(() => client.release());
    }
  }

  /** Calls one of the database's own functions, on the primary and as no caller. Only a read is tried twice. */
  async onPrimary<T>(statement: Statement, { writes = false }: { writes?: boolean } = {}): Promise<T[]> {
    return this.#retrying(writes ? 0 : 1, async () => {
      const client = await this.primary.connect();
      try {
        const { rows } = await this.#send(client, statement, true);
        client.release();
        return rows as T[];
      } catch (error) {
        client.release(isConnectionFailure(error));
        throw error;
      }
    });
  }

  /** Runs statements as a caller, in one read-only transaction and one round trip. */
  read(reading: Reading, statements: readonly Statement[]): Promise<PromiseSettledResult<pg.QueryResult>[]> {
    return this.#retrying(1, async () => {
      const client = await this.#connectForReading();
      const { signal, plan } = reading;
      if (signal?.aborted) {
        client.release();
        throw callerLeft();
      }
      const cancel = (): void => cancelStatement(client);
      signal?.addEventListener('abort', cancel);
      this.statementCount += statements.length;
      const { stream } = (client as unknown as pg.Client).connection;
      stream.cork();
      const sent = [
        this.#send(client, { sql: 'BEGIN READ ONLY', parameters: [] }, false),
        this.#send(client, this.#setCaller(reading), true),
        ...statements.map((statement) => this.#send(client, statement, plan === 'lookup')),
        this.#send(client, { sql: 'COMMIT', parameters: [] }, false),
      ];
      stream.uncork();
      const results = await Promise.allSettled(sent);
      signal?.removeEventListener('abort', cancel);

      const broken = [results[0], results[1], results.at(-1)].find((result) => result?.status === 'rejected');
      // A cancellation may still be on its way, and must not meet the next caller's statement.
      client.release(Boolean(broken) || signal?.aborted || (this.#prepared.get(client)?.size ?? 0) > MAX_PREPARED);
      if (signal?.aborted) throw callerLeft();
      if (broken) throw broken.reason;
      return results.slice(2, -1);
    });
  }

  /**
   * Yields a statement's rows in batches from one snapshot, as a caller. Streams have connections of their own, so a
   * slow download holds up no query.
   */
  async *stream<T>(reading: Omit<Reading, 'plan'>, statement: Statement, batchSize: number): AsyncGenerator<T[]> {
    const { pipeline: _, ...config } = this.primary.options as pg.PoolConfig & { pipeline?: boolean };
    this.#streams ??= createPool({ ...config, password: this.primary.options.password, max: 4 });
    const client = await this.#retrying(1, () => (this.#streams as pg.Pool).connect());
    const cancel = (): void => cancelStatement(client);
    reading.signal?.addEventListener('abort', cancel);
    try {
      await client.query('BEGIN READ ONLY; SET LOCAL cursor_tuple_fraction = 1');
      await this.#send(client, this.#setCaller({ ...reading, plan: 'search' }), false);
      await this.#send(client, { ...statement, sql: `DECLARE answer NO SCROLL CURSOR FOR ${statement.sql}` }, false);
      for (let full = true; full; ) {
        if (reading.signal?.aborted) throw callerLeft();
        const { rows } = await client.query(`FETCH ${batchSize} FROM answer`);
        full = rows.length === batchSize;
        if (rows.length > 0) yield rows;
      }
    } catch (error) {
      throw explainFailure(error);
    } finally {
      reading.signal?.removeEventListener('abort', cancel);
      client.release(true);
    }
  }

  async close(): Promise<void> {
    await Promise.all(
      [this.primary, this.#streams, ...this.#replicas.map(({ pool }) => pool)].map((pool) => pool?.end()),
    );
  }

  async #vet(pool: pg.Pool, client: pg.PoolClient): Promise<void> {
    const [fault] = await bypassesOf(client);
    if (fault) {
      throw new Refusal(
        `Paygraph will not serve through a role that can get past row security: ${fault}. ` +
          'Take that away, or set PAYGRAPH_READER_URL to a role that owns nothing.',
        'UNAVAILABLE',
      );
    }
    this.#vetted.add(pool);
  }

  async #connectForReading(): Promise<pg.PoolClient> {
    const ready = this.#replicas.filter(({ restsUntil }) => restsUntil <= Date.now());
    const replica = ready[this.#turn++ % ready.length];
    if (!replica) return this.primary.connect();
    let client: pg.PoolClient | undefined;
    try {
      client = await replica.pool.connect();
      if (!this.#vetted.has(replica.pool)) await this.#vet(replica.pool, client);
      return client;
    } catch {
      client?.release(true);
      replica.restsUntil = Date.now() + REPLICA_REST_MS;
      return this.#connectForReading();
    }
  }

  async #retrying<T>(retries: number, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      const waitedInVain = error instanceof Error && error.message.includes('timeout');
      if (retries > 0 && isConnectionFailure(error) && !waitedInVain) return this.#retrying(retries - 1, work);
      throw explainFailure(error);
    }
  }

  /** Everything is local to the transaction, so nothing of one caller stays on a connection, even behind a pooler. */
  #setCaller({ access, plan }: Reading): Statement {
    const settings = [
      ...access.settings,
      ['plan_cache_mode', plan === 'lookup' ? 'force_generic_plan' : 'auto'],
      ['statement_timeout', String(this.#settings.PAYGRAPH_STATEMENT_TIMEOUT_MS)],
      ['DateStyle', 'ISO'],
      ['jit', 'off'],
    ];
    return { sql: SET_CALLER, parameters: [settings.map(([name]) => name), settings.map(([, value]) => value)] };
  }

  #send(client: pg.PoolClient, { sql, parameters }: Statement, reused: boolean): Promise<pg.QueryResult> {
    const values = parameters as unknown[];
    if (!reused || !this.#settings.PAYGRAPH_NAMED_STATEMENTS) return client.query(sql, values);
    const name = this.#names.memo(sql);
    this.#prepared.set(client, (this.#prepared.get(client) ?? new Set<string>()).add(name));
    return client.query({ name, text: sql, values });
  }
}
