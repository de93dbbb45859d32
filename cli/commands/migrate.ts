import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';

export const migrate = databaseCommand('migrate', 'create or upgrade the database, and set up its serving role').action(
  (options: DatabaseOptions) =>
    withInstallation({ ...options, repair: true }, async (installation) => {
      // Opening has migrated, if there is an owner to do it as.
      await installation.owner.query('SELECT');
      for (const name of installation.migrated) console.log(`Applied ${name}`);
      console.log('The database is up to date.');
    }),
);
