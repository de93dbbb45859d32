import { parseUser } from '../../db/access/grants.ts';
import { LocalTokens } from '../../db/access/local-tokens.ts';
import { Refusal } from '../../schema/refusal.ts';
import { argument, type DatabaseOptions, databaseCommand } from '../command.ts';

const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };

function parseLifetime(text: string): string {
  const [, count, unit = ''] = /^([1-9]\d*)([smhd])$/.exec(text) ?? [];
  if (Number(count) * (SECONDS[unit] ?? 0) <= 366 * 86_400) return text;
  throw new Refusal('Give a time of up to 366 days, such as 30m, 12h or 90d.');
}

export const token = databaseCommand('token', "print a bearer token signed with this installation's own key")
  .argument('<user>', 'whom it names', argument(parseUser))
  .option('--expires-in <time>', 'how long it lasts, such as 30m or 90d (default: 12h)', argument(parseLifetime))
  .action(async (user: string, { demo, expiresIn }: DatabaseOptions & { expiresIn?: string }) => {
    const tokens = await LocalTokens.of({ demo });
    console.log(await tokens.sign(user, expiresIn));
  });
