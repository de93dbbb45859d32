import { composeServices } from '@theguild/federation-composition';
import { buildSchema, printSchema } from 'graphql';
import { subgraphs } from '../../../subgraphs/index.ts';

/** The supergraph, for a federation gateway, and the public schema. */
export default function composed(): Map<string, string> {
  const services = subgraphs.map(({ name, federate }, index) => ({
    name,
    typeDefs: federate().typeDefs,
    url: `http://127.0.0.1:${4001 + index}/graphql`,
  }));
  const result = composeServices(services);
  if (result.errors)
    throw new Error(`The subgraphs do not compose:\n${result.errors.map(({ message }) => message).join('\n')}`);
  const header = '# Written by `npm run generate`.\n';
  return new Map([
    ['schema/composed/supergraph.graphql', `${header}${result.supergraphSdl.trim()}\n`],
    ['schema/composed/api.graphql', `${header}${printSchema(buildSchema(result.publicSdl))}\n`],
  ]);
}
