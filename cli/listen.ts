import { type Command, Option } from 'commander';
import type { RunningServer } from '../gateway/server.ts';
import { wholeNumberArgument } from './command.ts';

export interface ListenOptions {
  readonly host: string;
  readonly port: number;
}

export function listening(command: Command): Command {
  const port = new Option('--port <port>', 'the port; 0 takes a free one').env('PORT').default(4000);
  return command
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(port.argParser((text) => wholeNumberArgument(0, 65_535)(text || '4000')));
}

/** Keeps a server up until the process is told to stop. */
export async function serveUntilStopped(server: RunningServer): Promise<void> {
  await new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  await server.close();
}
