import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';
import { formatTable } from '../table.ts';

export const importCommand = databaseCommand('import', 'load files or folders, in any order, all or nothing')
  .argument('<path...>', 'files and folders')
  .option('--as <kind>', 'what the files hold, such as personnel or PQ056; default: told from each file')
  .option('--dry-run', 'show what would be loaded, and load nothing')
  .option(
    '--sender <scope>',
    'whose transmittals these are, as AG90 or AG; default: only users who see everything get totals and unmatched rows',
  )
  .option('--period <period>', 'the pay period of Treasury and ACH payment files; default: told from each file')
  .option('--crosswalk <pairs>', 'agencies of FESI documents that go by another code here, as AG90=AG11,...')
  .action((paths: string[], options: DatabaseOptions & { as?: string }) =>
    withInstallation(options, async (installation) => {
      const { importFiles } = await import('../../db/import/import-files.ts');
      const { importId, records } = await importFiles(installation, paths, options);
      const rows = records.map(({ record, added, changed, unchanged }) =>
        [record, added, changed, unchanged].map(String),
      );
      console.log(formatTable([['RECORD', 'ADDED', 'CHANGED', 'UNCHANGED'], ...rows]));
      console.log(importId === null ? 'Nothing changed.' : `Loaded as import ${importId}.`);
    }),
  );
