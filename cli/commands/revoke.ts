import { revokeGrants } from '../../db/access/grants.ts';
import { Refusal } from '../../schema/refusal.ts';
import { type DatabaseOptions, databaseCommand, wholeNumberArgument, withInstallation } from '../command.ts';

export const revoke = databaseCommand('revoke', "remove a user's grants, from their next request on")
  .argument('<user>', 'the name in their token')
  .option('--id <id>', 'only this grant, as `grants` lists it', wholeNumberArgument(1, 2 ** 31 - 1))
  .action((user: string, options: DatabaseOptions & { id?: number }) =>
    withInstallation(options, async (installation) => {
      const count = await installation.asOwner((client) => revokeGrants(client, user, options.id));
      // A mistyped name must not look like success.
      if (count === 0)
        throw new Refusal(
          `${user} has no ${options.id ? `grant ${options.id}` : 'grants'}. Check with: paygraph grants`,
        );
      console.log(`Revoked ${count} ${count === 1 ? 'grant' : 'grants'} of ${user}.`);
    }),
  );
