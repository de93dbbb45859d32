import { type DocumentNode, type ExecutionResult, execute, GraphQLError, type GraphQLSchema, Kind } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Executor } from './engine.ts';

// graphql-jit's errors lack `extensions`, without which Apollo Server drops their message and path.
function restoreError({ message, nodes, path, originalError }: GraphQLError): GraphQLError {
  return new GraphQLError(message, { nodes, path, originalError });
}

/** Runs operations as compiled JavaScript. Compiling takes milliseconds, so the result is kept. */
export function compiledExecutor(schema: GraphQLSchema): Executor {
  const cache = new LRUCache<string, CompiledQuery>({ max: 500, maxSize: 2_000_000 });

  const compile = (
    source: string,
    document: DocumentNode,
    operationName: string | undefined,
  ): CompiledQuery | undefined => {
    const key = `${operationName} ${source}`;
    const cached = cache.get(key);
    if (cached) return cached;
    const compiled = compileQuery(schema, document, operationName, { useExperimentalPathBasedSkipInclude: true });
    if (!isCompiledQuery(compiled)) return undefined;
    cache.set(key, compiled, { size: key.length });
    return compiled;
  };

  return async ({ source, document, operation, request, context }) => {
    const { operationName, variables } = request;
    const introspects = operation.selectionSet.selections.some(
      (node) => node.kind === Kind.FIELD && node.name.value === '__schema',
    );
    // Introspection is large and seldom repeated, so compiling it does not pay.
    const compiled = introspects ? undefined : compile(source, document, operationName);
    if (!compiled)
      return execute({ schema, document, operationName, variableValues: variables, contextValue: context });
    const result: ExecutionResult = await compiled.query(undefined, context, variables ?? {});
    return result.errors ? { ...result, errors: result.errors.map(restoreError) } : result;
  };
}
