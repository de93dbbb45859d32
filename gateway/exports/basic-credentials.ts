import type { IncomingMessage } from 'node:http';
import { PURPOSE_HEADER } from '../sign-in/stated-purpose.ts';

export const BASIC_CHALLENGE =
  'Basic realm="Paygraph: your purpose as user name, a token as password", charset="UTF-8"';

/**
 * Excel and Power BI keep Basic credentials outside the workbook, and send no header of the user's own with them.
 * So the password is taken as the token, and the user name as the stated purpose.
 */
export function acceptBasic({ headers }: IncomingMessage): void {
  const encoded = /^Basic +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (!encoded) return;
  const credentials = Buffer.from(encoded, 'base64').toString('latin1');
  const colon = credentials.lastIndexOf(':');
  headers.authorization = `Bearer ${credentials.slice(colon + 1).trim()}`;
  headers[PURPOSE_HEADER] ??= credentials.slice(0, Math.max(colon, 0));
}
