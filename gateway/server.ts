import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Installation } from '../db/installation.ts';
import { Refusal } from '../schema/refusal.ts';
import type { Engine } from './engines/engine.ts';
import { startGraphServer } from './graph-server.ts';
import { graphqlRoute } from './graphql-route.ts';
import { healthRoutes } from './health-routes.ts';
import { HttpRefusal, type Route, sendError } from './http.ts';
import { responsePolicy } from './response-policy.ts';
import * as siteRoutes from './routes/index.ts';
import { createServices, type Routes, type Services } from './services.ts';

export interface ServerOptions {
  readonly engine: Engine;
  readonly host: string;
  readonly port: number;
  /** Leaves out the pages and exports, as a subgraph does. */
  readonly graphOnly?: boolean;
}

export interface RunningServer {
  /** Without a final slash. */
  readonly url: string;
  close(): Promise<void>;
}

function findRoute(routes: readonly Route[], method: string, path: string): Route {
  const atPath = routes.filter((route) =>
    route.path.endsWith('*') ? path.startsWith(route.path.slice(0, -1)) : route.path === path,
  );
  const route = atPath.find(({ methods }) => methods.includes(method === 'HEAD' ? 'GET' : method));
  if (route) return route;
  if (atPath.length === 0) throw new HttpRefusal(404, 'There is nothing at this address. The graph is at /graphql.');
  const allow = atPath.flatMap(({ methods }) => methods).join(', ');
  throw new HttpRefusal(405, `This address takes ${allow}.`, 'BAD_USER_INPUT', { allow });
}

function listener(
  routes: readonly Route[],
  services: Services,
): (request: IncomingMessage, response: ServerResponse) => void {
  const applyPolicy = responsePolicy(services.installation.env);
  return async (request, response) => {
    const requestId = randomUUID();
    const gone = new AbortController();
    response.on('close', () => response.writableFinished || gone.abort());
    response.setHeader('x-request-id', requestId);
    try {
      const url = new URL(`http://localhost${request.url?.startsWith('/') ? request.url : '/'}`);
      const exchange = { request, response, url, requestId, signal: gone.signal };
      if (!applyPolicy(exchange)) await findRoute(routes, request.method ?? 'GET', url.pathname).handle(exchange);
    } catch (error) {
      if (!(error instanceof Refusal)) services.log.error({ requestId, error }, 'a request failed');
      // A response that has begun is cut off, so that a part cannot pass for the whole.
      if (response.headersSent) response.destroy();
      else sendError(response, error);
    }
  };
}

export async function startServer(installation: Installation, options: ServerOptions): Promise<RunningServer> {
  const services = await createServices(installation);
  const graph = await startGraphServer(options.engine, services);
  const site = options.graphOnly
    ? []
    : await Promise.all(Object.values<Routes>(siteRoutes).map((routes) => routes(services)));
  // The longest path goes first, so that a wildcard takes only what is left.
  const routes = [graphqlRoute(graph, services), ...healthRoutes(services), ...site.flat()].sort(
    (a, b) => b.path.length - a.path.length,
  );

  const server = createServer(listener(routes, services));
  const { host, port } = options;
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot listen on ${host}:${port} (${error.code}). Choose another port with PORT or --port.`);
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
      await graph.stop();
    },
  };
}
