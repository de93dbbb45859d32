import { type Route, sendJson } from './http.ts';
import type { Services } from './services.ts';

export function healthRoutes({ installation }: Services): Route[] {
  return [
    { path: '/healthz', methods: ['GET'], handle: ({ response }) => sendJson(response, 200, { status: 'ok' }) },
    {
      path: '/readyz',
      methods: ['GET'],
      async handle({ response }) {
        await (await installation.serving()).onPrimary({ sql: 'SELECT 1', parameters: [] });
        sendJson(response, 200, { status: 'ready' });
      },
    },
  ];
}
