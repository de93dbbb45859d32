import { realmName } from '../../schema/access-terms.ts';
import { NOBODY, type RecordType } from '../../schema/declare/index.ts';
import { notePresence, noteUnsettled } from '../directory/refresh-directory.ts';
import { hasPeriodKey } from '../reader/lookups.ts';
import { ensurePartitions } from './partitions.ts';
import { type Sheet, type Stage, stagedTable } from './stage.ts';

export interface Applied {
  readonly record: string;
  readonly added: number;
  readonly changed: number;
  readonly unchanged: number;
}

interface Supplied {
  readonly column: string;
  readonly isFlag: boolean;
  readonly by: readonly Sheet[];
}

function suppliedColumns(record: RecordType, sheets: readonly Sheet[]): Supplied[] {
  const values = record.fields
    .filter((field) => !field.key)
    .map((field) => ({
      column: `"${field.column}"`,
      isFlag: field.type === 'flag',
      by: sheets.filter((sheet) => sheet.fields.includes(field)),
    }));
  const poi = { column: 'poi', isFlag: false, by: sheets.filter((sheet) => sheet.hasPoi) };
  return [poi, ...values].filter(({ by }) => by.length > 0);
}

/** One row for each key, with the files that had a part in it. */
function mergedSql(
  record: RecordType,
  keys: readonly string[],
  supplied: readonly Supplied[],
  several: boolean,
): string {
  const from = `${stagedTable(record)} s ${record.impersonal ? 'LEFT' : ''} JOIN paygraph.identities i USING (identity)`;
  const employee = record.impersonal ? `coalesce(i.employee_id, '${NOBODY}')` : 'i.employee_id';
  const values = supplied.map(({ column, isFlag }) =>
    several ? `${isFlag ? 'bool_or' : 'max'}(s.${column}) AS ${column}` : `s.${column}`,
  );
  const origin = several
    ? ['array_agg(source) AS sources', 'array_agg(source >> 32) AS files']
    : ['ARRAY[source] AS sources'];
  const stagedKeys = ['agency', ...keys].map((column) => `s.${column}`);
  const columns = [`${employee} AS employee_id`, ...stagedKeys, ...values, ...origin];
  return `SELECT ${columns.join(', ')} FROM ${from} ${several ? `GROUP BY 1, ${stagedKeys.join(', ')}` : ''}`;
}

async function noteSourceFiles(stage: Stage, record: RecordType): Promise<void> {
  await stage.client.query(
    `WITH scopes AS (
       SELECT (source >> 32)::integer AS file_id, agency, poi, count(*) AS row_count,
              ${hasPeriodKey(record) ? 'max(pay_period)' : 'NULL::text'} AS latest_period
       FROM ${stagedTable(record)} GROUP BY 1, 2, 3
     ), counted AS (
       UPDATE paygraph_private.import_files f
       SET row_count = row_count + (SELECT sum(row_count) FROM scopes WHERE file_id = f.id)
       WHERE id IN (SELECT file_id FROM scopes)
     )
     INSERT INTO paygraph.source_files
     SELECT file_id, agency, poi, ARRAY[$1], $2, import_id, name, imported_at, latest_period
     FROM scopes JOIN paygraph_private.import_files f ON f.id = file_id JOIN paygraph_private.imports m ON m.id = import_id`,
    [realmName(record), record.table],
  );
}

/** Merges one kind of staged record into its table. A row that would not change is not touched. */
export async function applyStaged(stage: Stage, record: RecordType): Promise<Applied> {
  const { client, importId } = stage;
  const sheets = stage.sheets.get(record) ?? [];
  const table = `paygraph."${record.table}"`;
  const keys = record.keys.map(({ column }) => `"${column}"`);
  const supplied = suppliedColumns(record, sheets);

  await client.query(`
    ANALYZE ${stagedTable(record)} (identity, agency${keys.map((key) => `, ${key}`).join('')});
    INSERT INTO paygraph.identities (identity, import_id)
    SELECT DISTINCT identity, ${importId} FROM ${stagedTable(record)} WHERE identity IS NOT NULL ON CONFLICT DO NOTHING`);
  if (record.large) {
    const { rows } = await client.query<{ year: number }>(
      `SELECT DISTINCT left(pay_period, 4)::integer AS year FROM ${stagedTable(record)}`,
    );
    await ensurePartitions(
      client,
      record,
      rows.map(({ year }) => year),
    );
  }

  const merged = mergedSql(record, keys, supplied, sheets.length > 1);
  const sameKey = ['t.employee_id = m.employee_id', 't.agency = m.agency']
    .concat(
      record.keys.map(
        ({ column, key }) => `t."${column}" ${key === 'optional' ? 'IS NOT DISTINCT FROM' : '='} m."${column}"`,
      ),
    )
    .join(' AND ');
  const newValue = ({ column, by }: Supplied): string =>
    by.length === sheets.length
      ? `m.${column}`
      : `CASE WHEN m.files && '{${by.map(({ file }) => file.id)}}' THEN m.${column} ELSE t.${column} END`;
  const differs = ['false', ...supplied.map((each) => `t.${each.column} IS DISTINCT FROM ${newValue(each)}`)].join(
    ' OR ',
  );
  const assignments = supplied.map((each) => `${each.column} = ${newValue(each)}, `).join('');
  const columns = ['employee_id', 'agency', ...keys, ...supplied.map(({ column }) => column), 'sources'];

  // Every part of one statement sees the table as it was before it.
  const { rows } = await client.query<Omit<Applied, 'record'>>(`
    WITH m AS MATERIALIZED (${merged}),
    kept AS (
      INSERT INTO paygraph_private.replaced_rows
      SELECT ${importId}, '${record.table}', jsonb_strip_nulls(to_jsonb(t.*)) FROM ${table} t JOIN m ON ${sameKey} WHERE ${differs}
      RETURNING (old_row ->> 'employee_id')::uuid AS employee_id
    ), changed AS (
      UPDATE ${table} t SET ${assignments} sources = t.sources || m.sources, import_id = ${importId}
      FROM m WHERE ${sameKey} AND (${differs})
    ), added AS (
      INSERT INTO ${table} (${columns.join(', ')}, import_id)
      SELECT ${columns.map((column) => `m.${column}`).join(', ')}, ${importId} FROM m
      WHERE NOT EXISTS (SELECT FROM ${table} t WHERE ${sameKey}) ORDER BY m.employee_id
      RETURNING employee_id, agency, poi
    ), noted AS (${notePresence(record, 'added')}), unsettled AS (${noteUnsettled('kept')})
    SELECT added, changed, (SELECT count(*) FROM m)::integer - added - changed AS unchanged
    FROM (SELECT count(*)::integer AS added FROM added) a, (SELECT count(*)::integer AS changed FROM kept) c`);
  await noteSourceFiles(stage, record);
  return { record: record.name, ...(rows[0] as Omit<Applied, 'record'>) };
}
