import type { RecordType } from '../../schema/declare/index.ts';
import type { Problems } from './problems.ts';
import { type Sheet, type Stage, stagedTable } from './stage.ts';

function place(sheets: readonly Sheet[], source: string): { file: string; line: number } {
  const file = sheets.find((sheet) => BigInt(sheet.file.id) === BigInt(source) >> 32n)?.file.name ?? '';
  return { file, line: Number(BigInt.asUintN(32, BigInt(source))) };
}

/**
 * Finds rows that cannot all be true: a key twice in one file, or two files that disagree on a value. Letting the last
 * one win would make the result depend on the order of the files.
 */
export async function checkStaged(stage: Stage, record: RecordType, problems: Problems): Promise<void> {
  const sheets = stage.sheets.get(record) ?? [];
  const keys = ['identity', 'agency', ...record.keys.map(({ column }) => `"${column}"`)].join(', ');
  const keyNames = ['employee', 'agency', ...record.keys.map(({ name }) => name)].join(', ');
  const repeats = await stage.client.query<{ first: string; last: string }>(
    `SELECT min(source) AS first, max(source) AS last FROM ${stagedTable(record)}
     GROUP BY ${keys}, source >> 32 HAVING count(*) > 1 ORDER BY 2 LIMIT 50`,
  );
  for (const { first, last } of repeats.rows) {
    const cause = `It has the same key (${keyNames}) as line ${place(sheets, first).line}. Number them apart or remove one.`;
    problems.add({ ...place(sheets, last), cause });
  }
  if (sheets.length === 1 || repeats.rows.length > 0) return;

  const shared = record.fields.filter(
    (field) => !field.key && sheets.filter((s) => s.fields.includes(field)).length > 1,
  );
  const differing = [{ name: 'poi', column: 'poi', type: 'text' }, ...shared].map(({ name, column, type }) => {
    const value = type === 'flag' ? `"${column}"::integer` : `"${column}"`;
    return `CASE WHEN min(${value}) <> max(${value}) THEN '${name}' END`;
  });
  const conflicts = await stage.client.query<{ first: string; last: string; name: string }>(
    `SELECT * FROM (
       SELECT min(source) AS first, max(source) AS last, coalesce(${differing.join(', ')}) AS name
       FROM ${stagedTable(record)} GROUP BY ${keys} HAVING count(*) > 1
     ) c WHERE name IS NOT NULL ORDER BY last LIMIT 50`,
  );
  for (const { first, last, name } of conflicts.rows) {
    const other = place(sheets, first);
    const cause = `It disagrees with ${other.file}, line ${other.line}. Correct one, or import the newer file afterwards.`;
    problems.add({ ...place(sheets, last), column: name, cause });
  }
}
