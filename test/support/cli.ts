import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../db/package-path.ts';

const OUR_SETTINGS = /^(PAYGRAPH_|DATABASE_URL$|PORT$|OTEL_)/;

/** Starts the built command, with none of the developer's own settings. */
export function spawnCli(args: string[], env: Record<string, string | undefined>, options = {}) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTINGS.test(name)));
  const child = spawn(process.execPath, [packagePath('dist', 'cli', 'main.js'), ...args], {
    env: { ...inherited, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const done = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, done };
}

/** Runs a command to its end: `{ code, stdout, stderr }`. */
export function runCli(args: string[], env: Record<string, string | undefined>) {
  const { child, done } = spawnCli(args, env);
  child.stdin.end();
  return done;
}

/** Starts a command that serves, and waits until it prints its address. */
export async function startCli(args: string[], env: Record<string, string | undefined>, options = {}) {
  const running = spawnCli(args, { PORT: '0', ...env }, options);
  const url: string = await new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const address = /http:\/\/[\d.]+:\d+/.exec(running.output.stdout);
      if (address) resolve(address[0]);
    });
    running.done.then(({ stderr }) => reject(new Error(`paygraph ${args[0]} ended: ${stderr}`)));
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    running.child.kill(signal);
    return running.done;
  };
  return { ...running, url, stop };
}
