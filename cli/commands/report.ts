import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';
import type { ReportRequest } from '../report/run-report.ts';

type Options = DatabaseOptions & Partial<ReportRequest>;
type Setting = readonly [name: string, value: string];

function addSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=VALUE, as in from=2011-14.');
  return [...earlier, [name, value]];
}

export const report = databaseCommand('report', 'write a report as a user, as CSV or XLSX; or list the reports')
  .argument('<user>', 'whose grants apply')
  .argument('[report]', 'the id of a ready-made or saved report')
  .addOption(
    new Option('--set <name=value>', "a ready-made report's parameter; repeat it for more")
      .argParser(addSetting)
      .conflicts('spec'),
  )
  .option('--spec <json>', 'a spec of your own: JSON, a file of it, or - for standard input')
  .addOption(new Option('--format <format>', "default: by the output's name, else csv").choices(['csv', 'xlsx']))
  .option('-o, --output <file>', 'where to write it (default: standard output)')
  .option('--purpose <text>', 'why you are looking, for the audit trail')
  .action(async (user: string, id: string | undefined, options: Options, command: Command) => {
    const format = options.format ?? (/\.xlsx$/i.test(options.output ?? '') ? 'xlsx' : 'csv');
    if (id !== undefined && options.spec !== undefined) command.error('error: name a report or give --spec, not both.');
    if (id === undefined && options.spec === undefined && (options.set || options.output || options.format)) {
      command.error('error: name a report or give --spec.');
    }
    if (format === 'xlsx' && !options.output && process.stdout.isTTY)
      command.error('error: XLSX is not text. Add --output FILE.');
    const { runReport } = await import('../report/run-report.ts');
    await withInstallation(options, (installation) => runReport(installation, { ...options, user, id, format }));
  });
