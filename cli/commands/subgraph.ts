import { Argument } from 'commander';
import { DOMAINS } from '../../schema/access-terms.ts';
import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';
import { type ListenOptions, listening, serveUntilStopped } from '../listen.ts';

export const subgraph = listening(databaseCommand('subgraph', 'serve one subgraph at /graphql'))
  .addArgument(new Argument('<name>', 'which one').choices([...DOMAINS, 'research']))
  .action((name: string, options: DatabaseOptions & ListenOptions) =>
    withInstallation(options, async (installation) => {
      const { startServer } = await import('../../gateway/server.ts');
      const { subgraphEngine } = await import('../../gateway/engines/single-subgraph.ts');
      const server = await startServer(installation, { ...options, engine: subgraphEngine(name), graphOnly: true });
      const stopped = serveUntilStopped(server);
      console.log(`The ${name} subgraph is at ${server.url}/graphql`);
      await stopped;
    }),
  );
