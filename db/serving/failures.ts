import pg from 'pg';
import { Refusal } from '../../schema/refusal.ts';

const CANCELLED = '57014';
const REPLICA_CONFLICT = '40001';

/** Whether the connection failed rather than the statement, so that a read may safely be tried again. */
export function isConnectionFailure(error: unknown): boolean {
  if (error instanceof Refusal) return false;
  if (!(error instanceof pg.DatabaseError)) return !(error instanceof TypeError);
  return /^(08|57P|53300)/.test(error.code ?? '') || error.code === REPLICA_CONFLICT;
}

/** A database failure in words for the caller, where there is something that they can do about it. */
export function explainFailure(error: unknown): unknown {
  const code = error instanceof pg.DatabaseError ? error.code : undefined;
  if (code === CANCELLED) {
    const message = 'The question ran past the time limit. Ask for fewer periods or people.';
    return new Refusal(message, 'LIMIT_EXCEEDED', { cause: error });
  }
  if (code === '22021') return new Refusal('Text may not hold a NUL character. Remove it.');
  if (isConnectionFailure(error)) {
    return new Refusal('The database is not answering. Try again in a moment.', 'UNAVAILABLE', { cause: error });
  }
  return error;
}

export function callerLeft(): Refusal {
  return new Refusal('The caller went away before the answer was ready.', 'UNAVAILABLE');
}
