import { listGrants } from '../../db/access/grants.ts';
import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';
import { formatGrants } from '../grant-table.ts';

export const grants = databaseCommand('grants', 'list grants')
  .argument('[user]', "only this user's")
  .option('--json', 'print JSON')
  .action((user: string | undefined, options: DatabaseOptions & { json?: boolean }) =>
    withInstallation(options, async (installation) => {
      const found = await installation.asOwner((client) => listGrants(client, user));
      console.log(options.json ? JSON.stringify(found, null, 2) : formatGrants(found));
    }),
  );
