import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from 'graphql';
import type { FieldName, RecordType } from '../../schema/declare/index.ts';

type Info = Pick<GraphQLResolveInfo, 'fieldNodes' | 'fragments'>;

const reads = new Map<string, readonly string[]>();
const known = new WeakMap<readonly FieldNode[], Map<string, string[]>>();

/** Says what a hand-written field needs of its record's row. */
export function declareReads(record: RecordType, field: string, needed: readonly string[]): void {
  reads.set(`${record.name}.${field}`, needed);
}

function childrenOf(nodes: readonly FieldNode[], { fragments }: Info): FieldNode[] {
  const children: FieldNode[] = [];
  const seen = new Set<SelectionSetNode>();
  const visit = (set: SelectionSetNode | undefined): void => {
    if (!set || seen.has(set)) return;
    seen.add(set);
    for (const node of set.selections) {
      if (node.kind === Kind.FIELD) children.push(node);
      else visit(node.kind === Kind.INLINE_FRAGMENT ? node.selectionSet : fragments[node.name.value]?.selectionSet);
    }
  };
  for (const node of nodes) visit(node.selectionSet);
  return children;
}

/**
 * The fields of a record that a query selects, so that a payment's 200 columns are not read to show three.
 * `within` names the field of the result that holds the records, such as a connection's `nodes`.
 */
export function fieldsAsked<R extends RecordType>(record: R, info: Info, within = ''): FieldName<R>[] {
  const cache = known.get(info.fieldNodes) ?? new Map<string, string[]>();
  const key = record.name + within;
  let fields = cache.get(key);
  if (!fields) {
    const nodes = within
      ? childrenOf(info.fieldNodes, info).filter(({ name }) => name.value === within)
      : info.fieldNodes;
    const needed = childrenOf(nodes, info).flatMap(({ name: { value } }) =>
      record.field.has(value) || value === 'sources' ? [value] : (reads.get(`${record.name}.${value}`) ?? []),
    );
    fields = [...new Set(needed)].sort();
    known.set(info.fieldNodes, cache.set(key, fields));
  }
  return fields as FieldName<R>[];
}
