import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from 'graphql';
import { relationsOf } from '../../schema/catalog.ts';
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

export interface DetailAsked {
  readonly record: RecordType;
  readonly parent: RecordType;
  readonly fields: readonly string[];
}

const details = new WeakMap<readonly FieldNode[], Map<RecordType, DetailAsked[]>>();

/** The records that a query selects below a record, at any depth, such as a payment's timesheet and its lines. */
export function detailsAsked(parent: RecordType, info: Info): readonly DetailAsked[] {
  const cache = details.get(info.fieldNodes) ?? new Map<RecordType, DetailAsked[]>();
  let asked = cache.get(parent);
  if (!asked) {
    const children = childrenOf(info.fieldNodes, info);
    const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;
    asked = [...new Set(children.map(keyOf))].flatMap((key) => {
      const fieldNodes = children.filter((node) => keyOf(node) === key);
      const name = fieldNodes[0]?.name.value;
      const record = relationsOf(parent.name).find(({ record }) => record.listedOn?.[parent.name] === name)?.record;
      const below = { fieldNodes, fragments: info.fragments };
      return record ? [{ record, parent, fields: fieldsAsked(record, below) }, ...detailsAsked(record, below)] : [];
    });
    details.set(info.fieldNodes, cache.set(parent, asked));
  }
  return asked;
}
