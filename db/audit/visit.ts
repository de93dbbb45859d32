import { Refusal } from '../../schema/refusal.ts';
import type { Access } from '../access/access.ts';
import { type AuditWriter, GrantsChanged } from './audit-writer.ts';
import { Disclosures } from './disclosures.ts';
import type { Outcome, ReadAction } from './entry.ts';
import type { PurposeScrubber } from './purpose.ts';

/** What the visits of one process share. */
export interface Trail {
  readonly writer: AuditWriter;
  readonly scrub: PurposeScrubber;
  readonly refusesOwnRecord: boolean;
}

export interface Visitor {
  readonly requestId: string;
  readonly user: string;
  readonly access: Access;
  /** The digest of `access`, when that is from an earlier request and has yet to be confirmed. */
  readonly presumed?: string | undefined;
  readonly origin: string | undefined;
  readonly purpose: string | undefined;
}

function outcomeOf(code: string): Outcome {
  return code === 'UNAVAILABLE' || code === 'INTERNAL_SERVER_ERROR' ? 'failed' : 'refused';
}

/** One request's trace in the audit trail. Nothing that it has read may leave before `record` or `commit` resolves. */
export class Visit {
  readonly witness: Disclosures;
  /** Made of the schema's names only, never of what the caller typed. */
  operation = '';
  readonly #trail: Trail;
  readonly #visitor: Visitor;
  #action: ReadAction = 'query';
  #outcome: Outcome = 'done';
  #reason: string | undefined;
  #committed = false;

  constructor(trail: Trail, visitor: Visitor) {
    this.witness = new Disclosures(visitor.access);
    this.#trail = trail;
    this.#visitor = visitor;
  }

  /** Does the work, then commits what it read, or else that it was refused or failed. */
  async record<T>(action: ReadAction, operation: string, work: () => Promise<T>): Promise<T> {
    this.#action = action;
    this.operation = operation;
    try {
      const result = await work();
      await this.commit();
      return result;
    } catch (error) {
      if (error instanceof GrantsChanged) throw error;
      this.witness.discard();
      this.noteError(error instanceof Refusal ? error.extensions.code : 'INTERNAL_SERVER_ERROR');
      await this.#append().catch((failure) => {
        // No data leaves now, so the first error is the one to report, unless it rests on unconfirmed grants.
        if (this.#visitor.presumed) throw failure;
      });
      throw error;
    }
  }

  /** Commits what has been read since the last commit. A stream calls it before each batch that it sends. */
  async commit(): Promise<void> {
    if (this.witness.ownRecord && this.#trail.refusesOwnRecord) {
      throw new Refusal(
        'The answer holds your own record, which you may not look at here. Leave yourself out, or ask a colleague.',
        'FORBIDDEN',
      );
    }
    if (!this.#committed || !this.witness.empty) await this.#append();
  }

  /** Notes an error that goes out within an answer. */
  noteError(code: string, { withData = false }: { withData?: boolean } = {}): void {
    this.#outcome = withData ? 'partial' : outcomeOf(code);
    this.#reason = code;
  }

  async #append(): Promise<void> {
    const { requestId, user, access, origin, purpose, presumed } = this.#visitor;
    const entry = {
      request_id: requestId,
      user_id: user,
      origin,
      action: this.#action,
      operation: this.operation,
      purpose: purpose && (await this.#trail.scrub(purpose, user, access)),
      outcome: this.#outcome,
      reason: this.#reason,
      ...this.witness.take(),
    };
    await this.#trail.writer.append(entry, presumed);
    this.#committed = true;
  }
}
