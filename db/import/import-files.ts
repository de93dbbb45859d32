import { recordNamed } from '../../schema/catalog.ts';
import { takeLock } from '../connection.ts';
import { beginDirectoryChanges, refreshDirectory } from '../directory/refresh-directory.ts';
import type { Installation } from '../installation.ts';
import { type Applied, applyStaged } from './apply-staged.ts';
import { checkStaged } from './check-staged.ts';
import { readExtract } from './extract/read-extract.ts';
import type { FileFormat } from './file-format.ts';
import * as formats from './formats/index.ts';
import { listFiles, openFile } from './input-files.ts';
import { type Problem, Problems } from './problems.ts';
import { Stage } from './stage.ts';

export interface ImportOptions {
  /** The kind of every file, when it is not to be told from the files themselves. */
  readonly as?: string | undefined;
}

export interface ImportResult {
  /** Null when nothing changed; no import is then recorded. */
  readonly importId: number | null;
  readonly files: number;
  readonly records: readonly Applied[];
  readonly warnings: readonly Problem[];
}

const FORMATS: readonly FileFormat[] = Object.values<FileFormat>(formats);

/** Loads files and folders in one transaction: all of them or none. Imports take turns. */
export async function importFiles(
  installation: Installation,
  paths: readonly string[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const files = await listFiles(paths);
  return installation.asOwner(async (client) => {
    await takeLock(client, 'import');
    await client.query("SET LOCAL work_mem = '64MB'; SAVEPOINT untouched");
    const { rows } = await client.query('INSERT INTO paygraph_private.imports DEFAULT VALUES RETURNING id');
    const stage = new Stage(client, rows[0].id);
    const problems = new Problems();
    const run = { stage, problems };

    const used = new Set<FileFormat>();
    for (const path of files) {
      const file = await openFile(path);
      const format = FORMATS.find((each) => (options.as ? each.kind === options.as : each.recognises(file)));
      if (format) used.add(format);
      await (format ? format.read(file, run) : readExtract(file, options.as, run));
    }
    await stage.flush();
    for (const record of stage.sheets.keys()) await checkStaged(stage, record, problems);
    problems.refuseIfAny();

    await beginDirectoryChanges(client);
    const records: Applied[] = [];
    for (const record of stage.sheets.keys()) records.push(await applyStaged(stage, record));
    for (const format of used) await format.finish?.(run);
    problems.refuseIfAny();

    const result = { files: files.length, records, warnings: problems.warnings };
    const written = records.filter(({ added, changed }) => added + changed > 0);
    if (written.length === 0) {
      await client.query('ROLLBACK TO untouched');
      return { ...result, importId: null };
    }
    // Key lookups keep their first plan, so the planner must know a table's size before it is read.
    for (const { record } of written) {
      const { table, keys } = recordNamed.get(record) ?? { table: '', keys: [] };
      await client.query(
        `ANALYZE paygraph."${table}" (employee_id, agency, poi${keys.map((k) => `, "${k.column}"`).join('')})`,
      );
    }
    await refreshDirectory(client);
    return { ...result, importId: stage.importId };
  });
}
