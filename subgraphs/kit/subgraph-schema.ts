import { buildSubgraphSchema } from '@apollo/subgraph';
import type { GraphQLSchema } from 'graphql';
import { scalars } from '../../schema/scalars.ts';
import type { Subgraph } from './subgraph.ts';

/** A subgraph as a schema of its own, with `_service` and `_entities`. */
export function subgraphSchema(subgraph: Subgraph): GraphQLSchema {
  const { typeDefs, references } = subgraph.federate();
  const resolvers: Record<string, object> = { ...subgraph.resolvers };
  for (const scalar of scalars) resolvers[scalar.name] = scalar;
  for (const [type, __resolveReference] of Object.entries(references)) {
    resolvers[type] = { ...resolvers[type], __resolveReference };
  }
  return buildSubgraphSchema({ typeDefs, resolvers: resolvers as never });
}
