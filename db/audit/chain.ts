import { createHash } from 'node:crypto';
import type pg from 'pg';
import { Refusal } from '../../schema/refusal.ts';

/** An entry's number and hash. Kept elsewhere, it vouches for that entry and all before it. */
export interface ChainHead {
  readonly seq: number;
  readonly hash: string;
}

export interface ChainReport {
  /** The last entry up to which the chain is whole. */
  readonly head: ChainHead;
  readonly faults: readonly string[];
}

const START: ChainHead = { seq: 0, hash: '' };
const BATCH = 1000;

// The same texts that `append_audit` hashes. The hashing is done here, so that no function in the database is trusted.
const LINKS = `
  SELECT seq, encode(hash, 'hex') AS hash, array_to_json(ARRAY[
    seq::text, extract(epoch FROM at)::text, request_id::text, user_id, origin, action, operation,
    purpose, outcome, reason, scopes::text, marks::text, counts::text, employee_ids::text])::text AS content
  FROM paygraph_private.audit_entries WHERE seq > $1 ORDER BY seq LIMIT ${BATCH}`;

export function formatHead({ seq, hash }: ChainHead): string {
  return `${seq}:${hash}`;
}

export function parseHead(text: string): ChainHead {
  const match = /^(?:0:|([1-9]\d{0,14}):([0-9a-f]{64}))$/.exec(text.trim());
  if (!match) throw new Refusal('Give a head as `paygraph audit --head` printed it: NUMBER:HASH.');
  return { seq: Number(match[1] ?? 0), hash: match[2] ?? '' };
}

export async function currentHead(client: pg.ClientBase): Promise<ChainHead> {
  const { rows } = await client.query(
    "SELECT seq, encode(hash, 'hex') AS hash FROM paygraph_private.audit_entries ORDER BY seq DESC LIMIT 1",
  );
  return rows[0] ? { seq: Number(rows[0].seq), hash: rows[0].hash } : START;
}

/** Recomputes every hash, and holds the chain against a head that was kept elsewhere. It stops at the first break. */
export async function checkChain(client: pg.ClientBase, kept: ChainHead = START): Promise<ChainReport> {
  let head = START;
  const broken = (fault: string): ChainReport => ({ head, faults: [fault] });
  for (let full = true; full; ) {
    const after = head === START ? Number.MIN_SAFE_INTEGER : head.seq;
    const { rows } = await client.query<{ seq: string; hash: string; content: string }>(LINKS, [after]);
    for (const row of rows) {
      const seq = Number(row.seq);
      if (seq > head.seq + 1) return broken(`audit entry ${head.seq + 1} is missing`);
      const hash = createHash('sha256').update(head.hash, 'hex').update(row.content).digest('hex');
      if (seq <= head.seq || hash !== row.hash) return broken(`audit entry ${seq} has been altered or put in`);
      if (seq === kept.seq && hash !== kept.hash) {
        return broken(`audit entry ${seq} does not match the kept head: the trail was rewritten at or before it`);
      }
      head = { seq, hash };
    }
    full = rows.length === BATCH;
  }
  if (head.seq < kept.seq) return broken(`the trail ends at entry ${head.seq}, and the kept head is entry ${kept.seq}`);
  return { head, faults: [] };
}
