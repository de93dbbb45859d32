import { randomBytes, webcrypto } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { jwtVerify, SignJWT } from 'jose';
import { Refusal } from '../../schema/refusal.ts';

const ISSUER = 'paygraph';
const DEFAULT_LIFETIME = '12h';

async function readOrCreateKey(path: string): Promise<string> {
  const existing = await readFile(path, 'utf8').catch(() => undefined);
  if (existing) return existing.trim();
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  // Linking is atomic and never replaces, so commands that start together agree on one key.
  const draft = `${path}.${randomBytes(6).toString('hex')}`;
  await writeFile(draft, randomBytes(32).toString('hex'), { mode: 0o600 });
  await link(draft, path).catch(() => {});
  await rm(draft);
  return (await readFile(path, 'utf8')).trim();
}

/** Bearer tokens signed with the installation's own key. A token only says who is calling. */
export class LocalTokens {
  readonly #key: webcrypto.CryptoKey;

  private constructor(key: webcrypto.CryptoKey) {
    this.#key = key;
  }

  static async open(keyFile: string): Promise<LocalTokens> {
    const secret = Buffer.from(await readOrCreateKey(keyFile));
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    return new LocalTokens(await webcrypto.subtle.importKey('raw', secret, algorithm, false, ['sign', 'verify']));
  }

  sign(user: string, lifetime: string = DEFAULT_LIFETIME): Promise<string> {
    return new SignJWT({ sub: user, iss: ISSUER, aud: ISSUER })
      .setProtectedHeader({ alg: 'HS256' })
      .setIssuedAt()
      .setExpirationTime(lifetime)
      .sign(this.#key);
  }

  /** The user that a token names. */
  async verify(token: string): Promise<string> {
    try {
      const checks = { issuer: ISSUER, audience: ISSUER, algorithms: ['HS256'], requiredClaims: ['sub', 'exp'] };
      return (await jwtVerify(token, this.#key, checks)).payload.sub as string;
    } catch {
      throw new Refusal(
        'The token is not valid, or has expired. Get a new one: paygraph token USER',
        'UNAUTHENTICATED',
      );
    }
  }
}
