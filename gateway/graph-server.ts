import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError, getVariableValues } from 'graphql';
import type { Context } from '../subgraphs/kit/index.ts';
import type { Engine } from './engines/engine.ts';
import { errorFormatter } from './format-error.ts';
import type { Services } from './services.ts';

// Left to an engine, a bad variable would be reported as the server's fault.
const checkVariables: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async didResolveOperation({ schema, operation, request }) {
      const { errors } = getVariableValues(schema, operation?.variableDefinitions ?? [], request.variables ?? {});
      const [error] = errors ?? [];
      if (!error) return;
      throw new GraphQLError(error.message, {
        nodes: error.nodes,
        extensions: { code: 'BAD_USER_INPUT', http: { status: 400 } },
      });
    },
  }),
};

/** Apollo Server in front of an engine, started. It reports nothing to anyone. */
export async function startGraphServer(engine: Engine, { log }: Services): Promise<ApolloServer<Context>> {
  const server = new ApolloServer<Context>({
    gateway: engine,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    // Callers send a bearer token and no cookie, so another site cannot act for them.
    csrfPrevention: false,
    stopOnTerminationSignals: false,
    formatError: errorFormatter(log),
    // Its messages can quote a query.
    logger: { debug() {}, info() {}, warn() {}, error: () => log.error('Apollo Server reported an error') },
    plugins: [
      checkVariables,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await server.start();
  return server;
}
