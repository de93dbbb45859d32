#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { packagePath } from '../db/package-path.ts';
import { exportsOf } from '../schema/exports-of.ts';
import { Refusal } from '../schema/refusal.ts';
import { redactSsns } from '../schema/ssn.ts';
import * as commands from './commands/index.ts';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

const program = new Command('paygraph')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help for usage.')
  .configureOutput({ outputError: (text, write) => write(redactSsns(text)) });

function inherit(command: Command): Command {
  for (const subcommand of command.commands) inherit(subcommand);
  return command.copyInheritedSettings(program);
}

for (const command of exportsOf<Command>(commands)) program.addCommand(inherit(command));

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(redactSsns(error instanceof Refusal ? error.message : `Paygraph failed: ${(error as Error).stack}`));
    process.exitCode = 1;
  }
}
