import { addDays } from '../../schema/calendar/day.ts';
import { periodEnd, periodStart, periodYear } from '../../schema/calendar/pay-period.ts';
import { leaveBalance, otherTime, timesheet, timesheetLine } from '../../schema/records/index.ts';
import type { Character } from './cast.ts';
import type { Emit, Owner, Values } from './extracts.ts';
import { type TimeLine, TRANSACTIONS } from './gross-to-net.ts';

/** One T&A, with the leave that it leaves. */
export interface TimeReport {
  readonly coveredPeriod: string;
  readonly lines: readonly TimeLine[];
  readonly unpaidHours: number;
  readonly correction?: boolean;
  readonly split?: boolean;
  readonly final?: boolean;
  readonly leave?: { readonly annual: LeavePeriod; readonly sick: LeavePeriod };
}

interface LeavePeriod {
  readonly opening: number;
  readonly earned: number;
  readonly used: number;
  readonly balance: number;
  readonly carriedOver: number;
  readonly earnedYtd: number;
  readonly usedYtd: number;
}

function afterPeriod(before: LeavePeriod, newYear: boolean, earned: number, used: number): LeavePeriod {
  const year = newYear ? { carriedOver: before.balance, earnedYtd: 0, usedYtd: 0 } : before;
  const totals = { carriedOver: year.carriedOver, earnedYtd: year.earnedYtd + earned, usedYtd: year.usedYtd + used };
  return { opening: before.balance, earned, used, balance: before.balance + earned - used, ...totals };
}

function opening(balance: number): LeavePeriod {
  return { opening: balance, earned: 0, used: 0, balance, carriedOver: balance, earnedYtd: 0, usedYtd: 0 };
}

/** Makes up an employee's time, period by period, and keeps their leave. */
export class TimeBook {
  annual: LeavePeriod;
  #sick: LeavePeriod;
  #year = 0;
  readonly #who: Character;

  constructor(who: Character) {
    this.#who = who;
    const isNew = who.story === 'hire';
    this.annual = opening(isNew ? 0 : who.random.between(20, 200));
    this.#sick = opening(isNew ? 0 : who.random.between(40, 600));
  }

  report(coveredPeriod: string): TimeReport {
    const { random, worksOvertime, story, when, elections } = this.#who;
    // A story's own period is otherwise plain, so that it stands out.
    const plain = coveredPeriod === when;
    const wanted = this.annual.balance > 224 ? 24 : !plain && random.percent(28) ? random.pick([4, 8, 16, 24]) : 0;
    const annual = wanted <= this.annual.balance ? wanted : 0;
    const sick = !plain && this.#sick.balance >= 8 && random.percent(14) ? random.pick([2, 4, 8]) : 0;
    const overtime = !plain && worksOvertime && random.percent(35) ? random.between(2, 12) : 0;
    const unpaidHours = plain && story === 'unpaid leave' ? 16 : 0;

    const newYear = periodYear(coveredPeriod) !== this.#year;
    this.#year = periodYear(coveredPeriod);
    this.annual = afterPeriod(
      this.annual,
      newYear,
      story === 'hire' ? 4 : elections.retirementPlan === 'K' ? 8 : 6,
      annual,
    );
    this.#sick = afterPeriod(this.#sick, newYear, 4, sick);
    const lines: TimeLine[] = [
      { transaction: TRANSACTIONS.regular, hours: [40 - unpaidHours, 40 - annual - sick] },
      { transaction: TRANSACTIONS.overtime, hours: [0, overtime] },
      { transaction: TRANSACTIONS.annualLeave, hours: [0, annual] },
      { transaction: TRANSACTIONS.sickLeave, hours: [0, sick] },
    ];
    return { coveredPeriod, lines: worked(lines), unpaidHours, leave: { annual: this.annual, sick: this.#sick } };
  }
}

export function worked(lines: readonly TimeLine[]): TimeLine[] {
  return lines.filter(({ hours }) => hours[0] + hours[1] > 0);
}

export function totalHours(lines: readonly TimeLine[]): number {
  return lines.reduce((total, { hours }) => total + hours[0] + hours[1], 0);
}

export function emitTime(
  emit: Emit,
  owner: Owner,
  key: { payPeriod: string; histNo: number },
  report: TimeReport,
  accounting: Values<typeof timesheetLine>,
): void {
  const { coveredPeriod, lines, unpaidHours, leave } = report;
  const common = { ...key, coveredPeriod };
  emit(timesheet, owner, {
    ...{
      ...common,
      totalHours: totalHours(lines),
      correction: report.correction ? '1' : '0',
      split: report.split ?? false,
    },
    ...{
      coveredFrom: periodStart(coveredPeriod),
      coveredThrough: periodEnd(coveredPeriod),
      receivedOn: addDays(periodEnd(key.payPeriod), 2),
    },
    ...{ rejected: false, finalTimesheet: report.final ? '1' : '0', employmentType: '1' },
    ...{
      annualLeaveEarned: leave?.annual.earned,
      annualLeaveUsed: leave?.annual.used,
      sickLeaveEarned: leave?.sick.earned,
      sickLeaveUsed: leave?.sick.used,
    },
  });
  for (const [index, { transaction, hours }] of lines.entries()) {
    emit(timesheetLine, owner, {
      ...common,
      ...accounting,
      rcdNo: index + 1,
      lineNumber: index + 1,
      transaction,
      hoursWeek1: hours[0],
      hoursWeek2: hours[1],
    });
  }
  if (unpaidHours > 0) emit(otherTime, owner, { ...common, totalHours: unpaidHours, leaveWithoutPay: unpaidHours });
  if (!leave || report.correction) return;
  const { annual, sick } = leave;
  emit(leaveBalance, owner, {
    ...{
      ...common,
      annualCategory: String(annual.earned),
      annualOpening: annual.opening,
      annualEarned: annual.earned,
      annualBalance: annual.balance,
    },
    ...{ annualCarriedOver: annual.carriedOver, annualEarnedYtd: annual.earnedYtd, annualUsedYtd: annual.usedYtd },
    ...{ sickOpening: sick.opening, sickEarned: sick.earned, sickBalance: sick.balance },
    ...{ sickCarriedOver: sick.carriedOver, sickEarnedYtd: sick.earnedYtd, sickUsedYtd: sick.usedYtd },
  });
}
