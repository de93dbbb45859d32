import { type DatabaseOptions, databaseCommand, withInstallation } from '../command.ts';
import { type ListenOptions, listening, serveUntilStopped } from '../listen.ts';

export const serve = listening(databaseCommand('serve', 'serve the graph and the console')).action(
  (options: DatabaseOptions & ListenOptions) =>
    withInstallation(options, async (installation) => {
      // The server's code is loaded only by the commands that need it, so the others start quickly.
      const { startServer } = await import('../../gateway/server.ts');
      const { fusedEngine } = await import('../../gateway/engines/fused.ts');
      const server = await startServer(installation, { ...options, engine: fusedEngine() });
      const stopped = serveUntilStopped(server);
      console.log(`Paygraph is at ${server.url}/graphql`);
      await stopped;
    }),
);
