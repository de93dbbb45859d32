import { revokeGrants } from '../../db/access/grants.ts';
import { Refusal } from '../../schema/refusal.ts';
import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';

export const revoke = databaseCommand('revoke', "remove a user's grants, from their next request on")
  .argument('<user>', 'the name in their token')
  .action((user: string, options: DatabaseOptions) =>
    withInstallation(options, async (installation) => {
      const count = await installation.asOwner((client) => revokeGrants(client, user));
      // A mistyped name must not look like success.
      if (count === 0) throw new Refusal(`${user} has no grants. Check the name with: paygraph grants`);
      console.log(`Revoked ${count} ${count === 1 ? 'grant' : 'grants'} of ${user}.`);
    }),
  );
