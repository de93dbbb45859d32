import { type DocumentNode, parse, visit } from 'graphql';
import { allFields } from '../../db/reader/masked.ts';
import { recordNamed, records } from '../../schema/catalog.ts';
import type { RecordType } from '../../schema/declare/index.ts';
import { declareReads, detailsAsked, fieldsAsked } from './fields-asked.ts';
import type { Module, ReferenceResolver, Resolver, Resolvers } from './module.ts';
import { recordKey, recordModule } from './record-module.ts';
import { relationModules } from './relation-module.ts';
import { EMPLOYEE_KEY, sharedTypes } from './shared-types.ts';

export interface Subgraph {
  readonly name: string;
  readonly resolvers: Resolvers;
  /** Its SDL, and how it finds the entities in it. The fused engine needs neither. */
  federate(): { typeDefs: DocumentNode; references: Record<string, ReferenceResolver> };
}

const LINK = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])';

function namesIn(sdl: string): Set<string> {
  const names = new Set<string>();
  const note = ({ name }: { name: { value: string } }): void => void names.add(name.value);
  visit(parse(sdl), { NamedType: note, ObjectTypeExtension: note });
  return names;
}

// A reference is read again under row security, so a key from outside the caller's scope resolves to null.
const employeeReference: ReferenceResolver = ({ id }, { reader }) => reader.people.byId(String(id));

function recordReference(record: RecordType): ReferenceResolver {
  return ({ id }, { reader }, info) => {
    // The details share the record's id, so they can be read in the same round trip.
    for (const { record: detail, parent, fields } of detailsAsked(record, info)) {
      if (parent.keys.length === record.keys.length) reader.under(detail, parent, String(id), fields).catch(() => {});
    }
    return reader.byId(record, String(id), fieldsAsked(record, info));
  };
}

/** A subgraph: the declared records of the domain of that name, and hand-written modules. */
export function defineSubgraph(name: string, handWritten: readonly Module[]): Subgraph {
  const own = records.filter(({ domain }) => domain === name);
  const modules = [sharedTypes, ...own.map(recordModule), ...own.flatMap(relationModules), ...handWritten];

  const resolvers: Record<string, Record<string, Resolver>> = {};
  for (const module of modules) {
    for (const [type, fields] of Object.entries(module.resolvers ?? {})) {
      resolvers[type] = { ...resolvers[type], ...fields };
      const record = own.find((each) => each.name === type);
      if (!record) continue;
      for (const field of Object.keys(fields))
        declareReads(record, field, module.reads?.[type]?.[field] ?? allFields(record));
    }
  }

  const federate: Subgraph['federate'] = () => {
    const sdl = modules.map(({ typeDefs }) => typeDefs).join('\n');
    const names = namesIn(sdl);
    const entities = [...names].sort().flatMap((type) => recordNamed.get(type) ?? []);
    const query = names.has('Query') ? '"Every way into the graph. All of it is read-only." type Query' : '';
    return {
      typeDefs: parse([LINK, query, EMPLOYEE_KEY, ...entities.map(recordKey), sdl].join('\n')),
      references: {
        Employee: employeeReference,
        ...Object.fromEntries(entities.map((record) => [record.name, recordReference(record)])),
        ...Object.assign({}, ...modules.map(({ references }) => references)),
      },
    };
  };
  return { name, resolvers, federate };
}
