import type { GraphQLResolveInfo } from 'graphql';
import { type RawBuilder, sql } from 'kysely';
import type { Reader, RecordQuery } from '../../../db/reader/reader.ts';
import { type PeriodRangeInput, periodRange } from '../../../schema/calendar/pay-period.ts';
import { builtInMeaning, codeTables } from '../../../schema/code-tables.ts';
import { type AnyRow, NOBODY, type RecordType } from '../../../schema/declare/index.ts';
import { recordId } from '../../../schema/declare/record-id.ts';
import { garnishmentCheck, transmittal, transmittalItem } from '../../../schema/records/index.ts';
import { Refusal } from '../../../schema/refusal.ts';
import {
  type Connection,
  connectionResolvers,
  connectionType,
  fieldsAsked,
  type Module,
  PAGE_ARGS,
  type PageArgs,
  page,
  type Resolver,
} from '../../kit/index.ts';

interface Filter {
  readonly periods?: PeriodRangeInput | null;
  readonly format?: string | null;
  readonly fileNo?: number | null;
  readonly unmatched?: boolean | null;
  readonly role?: string | null;
}

type Position = [fileNo: number, line: number];
type Query = RecordQuery<RecordType, string>;

function isPosition(value: unknown): value is Position {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    value.every((part) => Number.isInteger(part) && part >= 0 && part < 2 ** 31)
  );
}

function known(table: string, name: string, code: string): string {
  if (builtInMeaning(table, code)) return code;
  throw new Refusal(`There is no such ${name}. Use one of ${Object.keys(codeTables.get(table) ?? {}).join(', ')}.`);
}

function conditionOf(record: RecordType, { periods, format, fileNo, unmatched, role }: Filter): RawBuilder<boolean> {
  const range = periods && periodRange(periods);
  const ofPerson = record.field.has('role') ? sql`role = 'person'` : sql`true`;
  const conditions = [
    sql`true`,
    range && sql`"payPeriod" BETWEEN ${range.from} AND ${range.to}`,
    format != null && sql`format = ${known('transmittal-format', 'format', format)}`,
    fileNo != null && sql`"fileNo" = ${fileNo}`,
    role != null && sql`role = ${known('transmittal-role', 'role', role)}`,
    unmatched != null && sql`${ofPerson} AND "employeeId" ${sql.raw(unmatched ? '=' : '<>')} ${NOBODY}`,
  ];
  return sql<boolean>`${sql.join(conditions.filter(Boolean), sql` AND `)}`;
}

function list(
  reader: Reader,
  record: RecordType,
  args: PageArgs & { filter?: Filter | null },
  info: GraphQLResolveInfo,
): Promise<Connection<AnyRow>> {
  const condition = conditionOf(record, args.filter ?? {});
  const filtered = ['payPeriod', 'format', 'role'].filter((name) => record.field.has(name));
  const line = record.field.has('line') ? sql`line` : sql`0::integer`;
  const following = (query: Query, after: Position | undefined): Query =>
    after
      ? query.where(sql<boolean>`"fileNo" <= ${after[0]} AND ("fileNo" < ${after[0]} OR ${line} > ${after[1]})`)
      : query;
  return page<AnyRow, Position>(args, {
    isPosition,
    async fetch(limit, after) {
      const rows: AnyRow[] = await reader.find(record, [...fieldsAsked(record, info, 'nodes'), ...filtered], (query) =>
        following(query.where(condition), after).orderBy(sql`"fileNo"`, 'desc').orderBy(line).limit(limit),
      );
      return rows.map((node) => ({ node, position: [node.fileNo as number, (node.line as number) ?? 0] }));
    },
    count: () => reader.count(record, filtered, (query) => query.where(condition)),
  });
}

const listing =
  (record: RecordType): Resolver =>
  (_, args, { reader }, info) =>
    list(reader, record, args, info);

const fileOf: Resolver = ({ sender, fileNo }: AnyRow, _, { reader }, info) => {
  const id = recordId(transmittal, { employeeId: NOBODY, agency: sender, fileNo });
  return reader.byId(transmittal, id, fieldsAsked(transmittal, info));
};

const FILE_FILTER = `
  "The periods that it is filed under." periods: PayPeriodRange
  "The kind of file, such as treasury-eft." format: String
  "One file." fileNo: Int`;
const UNMATCHED = `"True for records about a person that match no employee; false for those that match one." unmatched: Boolean`;
const FILE_FIELD = `"Its file. Null unless the caller holds the sender's whole scope." transmittal: Transmittal`;

export const transmittals: Module = {
  typeDefs: /* GraphQL */ `
    extend type Query {
      "The files that were sent out, with their totals, last loaded first. Each is seen only by who holds its sender's whole scope."
      transmittals("Which files." filter: TransmittalFilter, ${PAGE_ARGS}): TransmittalConnection
      "The records of those files, in file order. Headers, totals and unmatched records are seen only by who sees their file."
      transmittalItems("Which records." filter: TransmittalItemFilter, ${PAGE_ARGS}): TransmittalItemConnection
      "The garnishment checks in those files, where the caller holds the class \`garnishment\`."
      garnishmentChecks("Which checks." filter: GarnishmentCheckFilter, ${PAGE_ARGS}): GarnishmentCheckConnection
    }

    "A file must meet all that is given."
    input TransmittalFilter { ${FILE_FILTER} }

    "A record must meet all that is given."
    input TransmittalItemFilter {
      ${FILE_FILTER}
      ${UNMATCHED}
      "person, office, or control for headers and totals."
      role: String
    }

    "A check must meet all that is given."
    input GarnishmentCheckFilter { ${FILE_FILTER} ${UNMATCHED} }

    extend type TransmittalItem { ${FILE_FIELD} }
    extend type GarnishmentCheck { ${FILE_FIELD} }

    ${['Transmittal', 'TransmittalItem', 'GarnishmentCheck'].map(connectionType).join('')}
  `,
  resolvers: {
    Query: {
      transmittals: listing(transmittal),
      transmittalItems: listing(transmittalItem),
      garnishmentChecks: listing(garnishmentCheck),
    },
    TransmittalItem: { transmittal: fileOf },
    GarnishmentCheck: { transmittal: fileOf },
    TransmittalConnection: connectionResolvers,
    TransmittalItemConnection: connectionResolvers,
    GarnishmentCheckConnection: connectionResolvers,
  },
  reads: { TransmittalItem: { transmittal: ['sender'] }, GarnishmentCheck: { transmittal: ['sender'] } },
};
