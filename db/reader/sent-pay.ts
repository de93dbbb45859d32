import type { PeriodRange } from '../../schema/calendar/pay-period.ts';
import type { Row } from '../../schema/declare/index.ts';
import { transmittalItem } from '../../schema/records/index.ts';
import type { Reader } from './reader.ts';

/**
 * The kinds of item that carry pay to an employee. An ACH `deposit` does not say whether it is net pay or an
 * allotment, so a period's deposits add up to net pay either with or without the allotments.
 */
export const PAY_KINDS = ['net-pay', 'award', 'allotment', 'deposit'] as const;

const FIELDS = ['format', 'kind', 'amount', 'scheduleNumber', 'date', 'returnReason', 'returnedOn', 'sources'] as const;

export type SentPay = Row<typeof transmittalItem, (typeof FIELDS)[number]>;

/** The deposits and checks sent for an employee in some processing periods. One that came back has a `returnReason`. */
export async function sentPay(reader: Reader, employeeId: string, periods: PeriodRange): Promise<SentPay[]> {
  const items = await reader.list(transmittalItem, employeeId, FIELDS, { periods });
  return items.filter(({ kind }) => PAY_KINDS.some((each) => each === kind));
}
