import type { GraphQLResolveInfo } from 'graphql';
import type { Person } from '../../../db/reader/people.ts';
import type { Reader } from '../../../db/reader/reader.ts';
import { opensFor } from '../../../db/reader/withheld.ts';
import { today } from '../../../schema/calendar/day.ts';
import type { Row } from '../../../schema/declare/index.ts';
import { personnelRecord } from '../../../schema/records/index.ts';
import { fieldsAsked, type Module } from '../../kit/index.ts';

type Action = Row<typeof personnelRecord, 'sources'>;

/** Within a day, by sequence and then as the file had them. */
function latestFirst(a: Action, b: Action): number {
  if (a.effectiveDate !== b.effectiveDate) return a.effectiveDate < b.effectiveDate ? 1 : -1;
  return b.sequence - a.sequence || Number(BigInt(b.sources[0] ?? 0) - BigInt(a.sources[0] ?? 0));
}

async function historyOf(person: Person, reader: Reader, info: GraphQLResolveInfo): Promise<Action[] | null> {
  if (!opensFor(reader.access, personnelRecord, person)) return null;
  const rows = await reader.list(personnelRecord, person.id, [...fieldsAsked(personnelRecord, info), 'sources']);
  return rows.toSorted(latestFirst);
}

export const history: Module = {
  typeDefs: /* GraphQL */ `
    extend type Employee {
      "The latest personnel record that the caller may see, on or before the day (default: today)."
      position("The day." asOf: Date): PersonnelRecord
      "Latest first."
      personnelHistory("The first effective date." from: Date, "The last effective date." to: Date): [PersonnelRecord!]
    }
  `,
  resolvers: {
    Employee: {
      position: async (person: Person, { asOf }: { asOf?: string | null }, { reader }, info) => {
        const day = asOf ?? today();
        return (await historyOf(person, reader, info))?.find(({ effectiveDate }) => effectiveDate <= day) ?? null;
      },
      personnelHistory: async (
        person: Person,
        { from, to }: { from?: string | null; to?: string | null },
        { reader },
        info,
      ) =>
        (await historyOf(person, reader, info))?.filter(
          ({ effectiveDate }) => (!from || effectiveDate >= from) && (!to || effectiveDate <= to),
        ) ?? null,
    },
  },
};
