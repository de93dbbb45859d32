import { Refusal } from '../../schema/refusal.ts';
import type { ServingDatabase } from '../serving/serving-database.ts';
import type { NewEntry } from './entry.ts';

const MAX_BATCH = 500;

interface Waiting {
  readonly entry: NewEntry;
  resolve(): void;
  reject(error: unknown): void;
}

/** Commits entries in groups: all that arrive while one commit is under way share the next, in one round trip. */
export class AuditWriter {
  readonly #database: ServingDatabase;
  readonly #onFailure: (error: unknown) => void;
  readonly #waiting: Waiting[] = [];
  #writing = false;

  constructor(database: ServingDatabase, onFailure: (error: unknown) => void) {
    this.#database = database;
    this.#onFailure = onFailure;
  }

  /** Resolves once the entry is durable. */
  append(entry: NewEntry): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ entry, resolve, reject });
      if (this.#writing) return;
      this.#writing = true;
      setImmediate(() => void this.#drain());
    });
  }

  async #drain(): Promise<void> {
    while (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, MAX_BATCH);
      try {
        const parameters = [JSON.stringify(batch.map(({ entry }) => entry))];
        await this.#database.onPrimary({ sql: 'SELECT paygraph.append_audit($1)', parameters }, { writes: true });
        for (const { resolve } of batch) resolve();
      } catch (cause) {
        this.#onFailure(cause);
        const message = 'The audit trail cannot be written, so nothing is answered. Try again, or tell the operator.';
        for (const { reject } of batch) reject(new Refusal(message, 'UNAVAILABLE', { cause }));
      }
    }
    this.#writing = false;
  }
}
