import type { GraphQLResolveInfo } from 'graphql';
import type { Context } from './context.ts';

export type Resolver = (parent: never, args: never, context: Context, info: GraphQLResolveInfo) => unknown;

export type ReferenceResolver = (reference: { id: string }, context: Context, info: GraphQLResolveInfo) => unknown;

/** By type, then by field. */
export type Resolvers = Readonly<Record<string, Readonly<Record<string, Resolver>>>>;

/**
 * A piece of a subgraph. Its SDL may name and extend `Query`, `Employee` and any declared record.
 *
 * The parent of an `Employee` field is a `Person`. The parent of a record's field is its row, which outside the
 * record's own subgraph holds only the keys. A resolver returns an entity as the reader gave it, never a bare key.
 */
export interface Module {
  readonly typeDefs: string;
  readonly resolvers?: Resolvers;
  /** How one of its own records is found by id, where that is more than reading its row. */
  readonly references?: Readonly<Record<string, ReferenceResolver>>;
  /** What each field that it adds to one of its own records needs of the row. One not listed gets everything. */
  readonly reads?: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
}
