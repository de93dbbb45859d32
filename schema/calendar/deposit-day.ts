import { addDays } from './day.ts';
import { periodEnd } from './pay-period.ts';
import { addWorkdays } from './workdays.ts';

/** When direct deposits arrive: the second Monday after the period ends, or the day after if that is a holiday. */
export function depositDay(period: string): string {
  return addWorkdays(addDays(periodEnd(period), 8), 1);
}
