// A stock Apollo Gateway in front of Paygraph's subgraphs.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { apolloGateway } from '../../support/engines.ts';

const gateway = await apolloGateway(new Map(JSON.parse(process.env.BENCH_PEER)), ({ authorization }) => ({
  authorization,
}));
const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({ authorization: req.headers.authorization }),
});
console.log(url);
