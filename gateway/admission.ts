import { accessLookup } from '../db/access/access-lookup.ts';
import { LocalTokens } from '../db/access/local-tokens.ts';
import { type Installation, tokenKeyFile } from '../db/installation.ts';
import { Reader } from '../db/reader/reader.ts';
import { CallerSession } from '../db/serving/caller-session.ts';
import { Refusal } from '../schema/refusal.ts';
import type { Context } from '../subgraphs/kit/index.ts';
import type { Exchange } from './http.ts';

/** The one door to the data: it finds who is calling and what they may see. */
export interface Admission {
  /** For a request, by its bearer token. No other header is trusted. */
  admit(exchange: Exchange): Promise<Context>;
  /** For a command, whose operator already holds the database. */
  admitUser(user: string): Promise<Context>;
}

export async function createAdmission(installation: Installation): Promise<Admission> {
  const database = await installation.serving();
  const tokens = await LocalTokens.open(tokenKeyFile(installation));
  const accessOf = accessLookup(database);

  const admitUser = async (user: string, signal?: AbortSignal): Promise<Context> => ({
    user,
    reader: new Reader(new CallerSession(database, await accessOf(user), signal)),
  });
  return {
    admitUser,
    async admit({ request, signal }) {
      const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
      if (!token) {
        throw new Refusal(
          'Send the header `Authorization: Bearer TOKEN`. Get one: paygraph token USER',
          'UNAUTHENTICATED',
        );
      }
      return admitUser(await tokens.verify(token), signal);
    },
  };
}
