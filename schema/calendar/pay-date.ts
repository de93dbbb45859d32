import { Refusal } from '../refusal.ts';
import { addDays } from './day.ts';
import {
  addPeriods,
  fiscalYear,
  type PeriodRange,
  payPeriodOf,
  periodNumber,
  periodOfDay,
  periodsIn,
  periodYear,
  taxYear,
} from './pay-period.ts';

export type YearKind = 'TAX' | 'FISCAL' | 'LEAVE';

/** The year of each kind that a period counts in. */
export const YEAR_OF: Readonly<Record<YearKind, (period: string) => number>> = {
  TAX: taxYear,
  FISCAL: fiscalYear,
  LEAVE: periodYear,
};

/** The period whose pay arrives in the fortnight that holds a day, so that the deposit day and the official payday agree. */
export function periodPaidOn(day: string): string {
  return periodOfDay(addDays(day, -14));
}

export function yearRange(kind: YearKind, year: number): PeriodRange {
  if (year < 1951 || year > 2198) throw new Refusal('A year has four digits, from 1951 to 2198.');
  const first = payPeriodOf(year, 1);
  const periods = periodsIn({ from: addPeriods(first, -9), to: addPeriods(first, 27) }).filter(
    (period) => YEAR_OF[kind](period) === year,
  );
  return { from: periods[0] as string, to: periods.at(-1) as string };
}

/** QHIST's key: a period's number, with the year of its pay date rather than its own. */
export function periodPaidInYear(number: number, payDateYear: number): string {
  const range = yearRange('TAX', payDateYear);
  const [period, second] = periodsIn(range).filter((each) => periodNumber(each) === number);
  if (second)
    throw new Refusal(`Both ${period} and ${second} were paid in ${payDateYear}. Give one of them as \`payPeriod\`.`);
  if (!period)
    throw new Refusal(
      `No period ${number} was paid in ${payDateYear}: its paydays are those of ${range.from} to ${range.to}.`,
    );
  return period;
}
