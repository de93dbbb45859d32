import type { Environment } from '../db/settings.ts';
import type { Exchange } from './http.ts';

/** Sets the headers that every response starts with. True means that it has answered the request itself. */
export function responsePolicy(_env: Environment): (exchange: Exchange) => boolean {
  return ({ response }) => {
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    return false;
  };
}
