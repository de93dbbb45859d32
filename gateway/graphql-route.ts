import { type ApolloServer, HeaderMap } from '@apollo/server';
import type { Context } from '../subgraphs/kit/index.ts';
import { type Route, readJson } from './http.ts';
import type { Services } from './services.ts';

const MAX_BODY_BYTES = 1 << 20;

export function graphqlRoute(server: ApolloServer<Context>, { admission }: Services): Route {
  return {
    path: '/graphql',
    methods: ['GET', 'POST'],
    async handle(exchange) {
      const { request, response, url } = exchange;
      const context = await admission.admit(exchange);
      const { method = 'POST' } = request;
      const body = method === 'POST' ? await readJson(request, MAX_BODY_BYTES) : undefined;
      const headers = new HeaderMap();
      for (const name of ['accept', 'content-type'] as const) {
        const value = request.headers[name];
        if (value) headers.set(name, value);
      }
      const answer = await server.executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method, headers, search: url.search, body },
        context: async () => context,
      });
      response.statusCode = answer.status ?? 200;
      for (const header of answer.headers) response.setHeader(...header);
      response.end(answer.body.kind === 'complete' ? answer.body.string : undefined);
    },
  };
}
