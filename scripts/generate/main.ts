import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../db/package-path.ts';
import { indexes } from './indexes.ts';

// Writes every derived file. With --check it writes nothing, and fails if one is out of date.

const check = process.argv.includes('--check');

function write(files: ReadonlyMap<string, string>): void {
  for (const [path, text] of files) {
    const file = packagePath(path);
    if (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) continue;
    if (check) process.exitCode = 1;
    else writeFileSync(file, text);
    console.error(check ? `${path} is out of date. Run: npm run generate` : `Wrote ${path}`);
  }
}

// The outputs import the indexes, so they are loaded only once those are right.
write(indexes());
for (const name of readdirSync(new URL('outputs', import.meta.url)).sort()) {
  const output: { default(): Map<string, string> | Promise<Map<string, string>> } = await import(`./outputs/${name}`);
  write(await output.default());
}
