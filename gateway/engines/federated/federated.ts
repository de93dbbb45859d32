import { type GraphQLSchema, getVariableValues, isObjectType } from 'graphql';
import type { Context } from '../../../subgraphs/kit/index.ts';
import { compiledExecutor } from '../compiled-executor.ts';
import { apiSchema, type Engine, type Executor, engineOf } from '../engine.ts';
import { aliasKey, createPlanner } from './planner.ts';
import { runPlan } from './run-plan.ts';
import { type Data, SubgraphClient } from './subgraph-client.ts';

function readingAliases(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      field.resolve = (parent: Data, _, __, { path: { key } }) =>
        parent[key === field.name ? key : aliasKey(String(key))];
    }
  }
  return schema;
}

/**
 * Joins subgraphs that run as services of their own. Hive's planner says what to ask of each; the operation is then
 * executed over their gathered answers, which shapes the result and its errors just as the fused engine does.
 */
export async function federatedEngine(urls: ReadonlyMap<string, URL>, timeoutMs: number): Promise<Engine> {
  const planOf = await createPlanner();
  const clients = new Map([...urls].map(([name, url]) => [name, new SubgraphClient(name, url, timeoutMs)]));
  const schema = apiSchema();
  // Without aliases no field needs a resolver, which is much quicker.
  const shape = { plain: compiledExecutor(schema), aliased: compiledExecutor(readingAliases(apiSchema())) };

  const executor: Executor = async (operation) => {
    const { root, hasAliases } = await planOf(operation);
    const { forwardHeaders, reader } = operation.context as Context;
    const caller = { headers: forwardHeaders, signal: reader.session.signal };
    const { coerced = {} } = getVariableValues(
      schema,
      operation.operation.variableDefinitions ?? [],
      operation.request.variables ?? {},
    );
    const data: Data = {};
    await runPlan(root, {
      data,
      variables: coerced,
      ask: (name, query, variables) => (clients.get(name) as SubgraphClient).ask(query, variables, caller),
    });
    return shape[hasAliases ? 'aliased' : 'plain'](operation, data);
  };
  return engineOf(schema, executor, async () => {
    await Promise.all([...clients.values()].map((client) => client.close()));
  });
}
