import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '../db/package-path.ts';

function run(program: string, ...args: string[]): void {
  execFileSync(process.execPath, [packagePath('node_modules', program), ...args], {
    cwd: packagePath(),
    stdio: ['ignore', 2, 2],
  });
}

rmSync(packagePath('dist'), { recursive: true, force: true });
run('typescript/bin/tsc', '-p', 'tsconfig.build.json');
for (const page of ['console', 'graphiql']) {
  if (existsSync(packagePath('gateway', page, 'vite.config.ts')))
    run('vite/bin/vite.js', 'build', `gateway/${page}`, '--logLevel', 'warn');
}
chmodSync(packagePath('dist', 'cli', 'main.js'), 0o755);
writeFileSync(packagePath('dist', 'built'), '');
