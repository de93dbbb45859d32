import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const root = dirname(createRequire(import.meta.url).resolve('paygraph/package.json'));

/** A path inside the package, the same whether the source or the build is running. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
