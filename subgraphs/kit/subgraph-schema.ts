import { buildSubgraphSchema } from '@apollo/subgraph';
import type { GraphQLSchema } from 'graphql';
import { groupBy } from '../../schema/group-by.ts';
import { scalars } from '../../schema/scalars.ts';
import type { Context } from './context.ts';
import type { Subgraph } from './subgraph.ts';

interface Key {
  readonly __typename: string;
  readonly id: unknown;
}

/** A subgraph as a schema of its own, with `_service` and `_entities`. */
export function subgraphSchema(subgraph: Subgraph): GraphQLSchema {
  const { typeDefs, references } = subgraph.federate();
  const resolvers: Record<string, object> = { ...subgraph.resolvers };
  for (const scalar of scalars) resolvers[scalar.name] = scalar;
  for (const [type, { resolve }] of Object.entries(references)) {
    resolvers[type] = { ...resolvers[type], __resolveReference: resolve };
  }
  const schema = buildSubgraphSchema({ typeDefs, resolvers: resolvers as never });

  const entities = schema.getQueryType()?.getFields()._entities;
  const resolveEach = entities?.resolve;
  if (!entities || !resolveEach) throw new Error(`${subgraph.name} has no entities.`);
  const byType = new Map(Object.entries(references));
  entities.resolve = async (root, args: { representations: Key[] }, context: Context, info) => {
    const keys = [...groupBy(args.representations, (key) => key.__typename)];
    await Promise.all(
      keys.map(([type, group]) =>
        byType.get(type)?.prepare?.(
          group.map(({ id }) => String(id)),
          context,
          info,
        ),
      ),
    );
    return resolveEach(root, args, context, info);
  };
  return schema;
}
