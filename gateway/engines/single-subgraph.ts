import { Refusal } from '../../schema/refusal.ts';
import { subgraphs } from '../../subgraphs/index.ts';
import { subgraphSchema } from '../../subgraphs/kit/subgraph-schema.ts';
import { compiledExecutor } from './compiled-executor.ts';
import { type Engine, engineOf } from './engine.ts';

/** One subgraph by itself, for a federation gateway to call. */
export function subgraphEngine(name: string): Engine {
  const subgraph = subgraphs.find((each) => each.name === name);
  if (!subgraph)
    throw new Refusal(`There is no subgraph ${name}. Use ${subgraphs.map((each) => each.name).join(', ')}.`);
  const schema = subgraphSchema(subgraph);
  return engineOf(schema, compiledExecutor(schema));
}
