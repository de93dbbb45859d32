import { sql } from 'kysely';
import type { RecordQuery } from '../../../db/reader/reader.ts';
import { parseAgency, parsePoi } from '../../../schema/access-terms.ts';
import { type PeriodRangeInput, periodRange } from '../../../schema/calendar/pay-period.ts';
import { parseRecordId } from '../../../schema/declare/record-id.ts';
import { payment } from '../../../schema/records/index.ts';
import {
  connectionResolvers,
  connectionType,
  fieldsAsked,
  type Module,
  PAGE_ARGS,
  type PageArgs,
  page,
  readAhead,
} from '../../kit/index.ts';

interface PaymentFilter {
  readonly periods: PeriodRangeInput;
  readonly agency?: string | null;
  readonly poi?: string | null;
  readonly type?: string | null;
}

type Payments = RecordQuery<typeof payment, 'type'>;

function matching(query: Payments, { periods, agency, poi, type }: PaymentFilter): Payments {
  const { from, to } = periodRange(periods);
  let matches = query.where('payPeriod', '>=', from).where('payPeriod', '<=', to);
  if (agency) matches = matches.where('agency', '=', parseAgency(agency));
  if (poi) matches = matches.where('poi', '=', parsePoi(poi));
  return type ? matches.where('type', '=', type) : matches;
}

function following(query: Payments, id: string | undefined): Payments {
  const key = id ? parseRecordId(payment, id) : null;
  const ordered = query.orderBy('payPeriod', 'desc').orderBy('agency').orderBy('employeeId').orderBy('histNo');
  if (!key) return ordered;
  const later = sql`(agency, "employeeId", "histNo") > (${key.agency}, ${key.employeeId}, ${key.histNo})`;
  return ordered.where(sql<boolean>`"payPeriod" <= ${key.payPeriod} AND ("payPeriod" < ${key.payPeriod} OR ${later})`);
}

export const payments: Module = {
  typeDefs: /* GraphQL */ `
    extend type Query {
      "Payments across people: latest period first, then by agency, with each person's together."
      payments("Which payments." filter: PaymentFilter!, ${PAGE_ARGS}): PaymentConnection
    }

    "A payment must meet all that is given."
    input PaymentFilter {
      "When it was processed."
      periods: PayPeriodRange!
      "Such as AG90."
      agency: String
      "The personnel office."
      poi: String
      "The code of its type, such as 01."
      type: String
    }

    ${connectionType('Payment')}
  `,
  resolvers: {
    Query: {
      payments: (_, args: PageArgs & { filter: PaymentFilter }, { reader }, info) =>
        page(args, {
          isPosition: (id): id is string => typeof id === 'string' && parseRecordId(payment, id) !== null,
          fetch: async (limit, after) => {
            const fields = [...fieldsAsked(payment, info, 'nodes'), 'type'] as 'type'[];
            const rows = await reader.find(payment, fields, (query) =>
              following(matching(query, args.filter), after).limit(limit),
            );
            // The last row asked for only tells whether a page follows.
            await readAhead(reader, payment, rows.slice(0, limit - 1), info, 'nodes');
            return rows.map((node) => ({ node, position: node.id }));
          },
          count: () => reader.count(payment, ['type'], (query) => matching(query, args.filter)),
        }),
    },
    PaymentConnection: connectionResolvers,
  },
};
