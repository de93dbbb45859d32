import { parseUser } from '../../db/access/grants.ts';
import { LocalTokens } from '../../db/access/local-tokens.ts';
import { tokenKeyFile } from '../../db/installation.ts';
import { argument, type DatabaseOptions, databaseCommand } from '../command.ts';

export const token = databaseCommand('token', "print a bearer token signed with this installation's own key")
  .argument('<user>', 'whom it names', argument(parseUser))
  .action(async (user: string, { demo }: DatabaseOptions) => {
    const tokens = await LocalTokens.open(tokenKeyFile({ demo }));
    console.log(await tokens.sign(user));
  });
