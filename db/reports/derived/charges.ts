import { sql } from 'kysely';
import type { FieldType } from '../../../schema/declare/index.ts';
import { appropriationCharge } from '../../../schema/records/index.ts';
import type { Column } from '../dataset.ts';

/** Null only when no part was supplied. */
export function totalColumn(name: string, type: FieldType, meaning: string, parts: readonly string[]): Column {
  return {
    name,
    type,
    meaning,
    sql: (row) => {
      const values = parts.map((part) => row.own(part));
      const sum = sql.join(
        values.map((value) => sql`coalesce(${value}, 0)`),
        sql` + `,
      );
      return sql`CASE WHEN coalesce(${sql.join(values)}) IS NOT NULL THEN ${sum} END`;
    },
  };
}

export const CONTRIBUTIONS = appropriationCharge.fields
  .map(({ name }) => name)
  .filter((name) => name.endsWith('Contribution'));

const AMOUNTS = ['amountWeek1', 'amountWeek2'];
const DIFFERENTIALS = ['differentialAmountWeek1', 'differentialAmountWeek2'];

export const lineColumns: readonly Column[] = [
  totalColumn('hours', 'hours', 'Hours in both weeks.', ['hoursWeek1', 'hoursWeek2']),
  {
    name: 'overtime',
    type: 'flag',
    meaning: 'The transaction is paid overtime: 18, 19, 21 to 26, 30, 34, or 17 with prefix 40, 41, 43 or 44.',
    sql: (row) => sql`(${row.own('transaction')} IN ('18', '19', '21', '22', '23', '24', '25', '26', '30', '34')
      OR ${row.own('transaction')} = '17' AND coalesce(${row.own('transactionPrefix')}, '') IN ('40', '41', '43', '44'))`,
  },
];

export const chargeColumns: readonly Column[] = [
  ...lineColumns,
  totalColumn('amount', 'money', 'Pay for both weeks, without differentials.', AMOUNTS),
  totalColumn('differentialAmount', 'money', 'Differentials for both weeks.', DIFFERENTIALS),
  totalColumn(
    'contributions',
    'money',
    "All the agency's taxes and benefit costs that fall to this charge.",
    CONTRIBUTIONS,
  ),
  totalColumn('laborCost', 'money', 'Pay, differentials and contributions together.', [
    ...AMOUNTS,
    ...DIFFERENTIALS,
    ...CONTRIBUTIONS,
  ]),
];
