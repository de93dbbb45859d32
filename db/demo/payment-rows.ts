import { fiscalYear, periodEnd, periodNumber, periodStart } from '../../schema/calendar/pay-period.ts';
import { payment } from '../../schema/records/index.ts';
import { twoDigits } from './career.ts';
import type { Character } from './cast.ts';
import type { Emit, Owner } from './extracts.ts';
import { type Amounts, type Pay, retirementRateOf } from './gross-to-net.ts';
import { hourlyRateOf } from './rates.ts';
import type { TimeReport } from './time-book.ts';

export const PAYMENT_TYPES = {
  '01': 'REGULAR T&A',
  '02': 'CORRECTED T&A',
  '04': 'LUMP SUM',
  '06': 'CASH AWARD',
  '11': 'SEVERANCE',
} as const;

/** A payment as it is posted. */
export interface Posting extends Pay {
  readonly who: Character;
  readonly owner: Owner;
  readonly payPeriod: string;
  readonly histNo: number;
  readonly coveredPeriod: string;
  readonly type: keyof typeof PAYMENT_TYPES;
  /** 1 is a credit, 2 a debit. */
  readonly side?: '1' | '2';
  readonly time?: TimeReport;
  /** The case that holds its net pay. */
  readonly heldFor?: 'D' | 'I' | undefined;
  /** The tax year's totals, this payment included. */
  readonly ytd: Amounts;
}

export function scheduleNumberOf(payPeriod: string): string {
  return `${fiscalYear(payPeriod) % 10}BA${twoDigits(periodNumber(payPeriod))}1`;
}

export function emitPayment(emit: Emit, posting: Posting): void {
  const { who, payPeriod, histNo, coveredPeriod, type, amounts: a, ytd, earnings, time } = posting;
  const { standing } = posting.order;
  const { office, elections, salary } = standing;
  const [grade, step] = [twoDigits(standing.grade), twoDigits(standing.step)];
  const week = (index: 0 | 1): number => earnings.reduce((total, { hours }) => total + hours[index], 0);
  const leaving = time?.final ? (who.story === 'death' ? '2' : '1') : undefined;
  const byCheck = who.story === 'lost check';
  emit(payment, posting.owner, {
    ...{ payPeriod, histNo, coveredPeriod, type, typeInWords: PAYMENT_TYPES[type], debitOrCredit: posting.side ?? '0' },
    ...{
      coveredFrom: periodStart(coveredPeriod),
      coveredThrough: periodEnd(coveredPeriod),
      splitTimesheet: time?.split ?? false,
    },
    ...{ grossPay: a.gross, basePay: a.base, netPay: a.net, premiumPay: posting.order.oneTime ? 0n : a.gross - a.base },
    ...{ salary, payBasis: 'PA', hourlyRate: hourlyRateOf(salary), scheduledSalary: standing.basic },
    ...{ localityRate: office.locality, localityAmount: salary - standing.basic },
    ...{ hoursWeek1: week(0), hoursWeek2: week(1), totalHours: week(0) + week(1), tourOfDutyHours: 80 },
    ...{
      retirement: a.retirement,
      thriftSavingsDeduction: a.thrift + a.thriftMakeUp,
      healthInsurance: a.health,
      flexfund: a.flexfund,
    },
    ...{
      socialSecurityTax: a.socialSecurityTax,
      medicareTax: a.medicareTax,
      federalTax: a.federalTax,
      extraFederalTax: a.extraFederalTax,
    },
    ...{
      stateTax: a.stateTax,
      cityTax: a.cityTax,
      countyTax: a.countyTax,
      lifeInsurance: a.life,
      optionalLifeInsurance: a.optionalLife,
    },
    ...{
      otherDeductions: a.debt,
      childSupport: a.childSupport,
      unionDues: a.unionDues,
      charity: a.charity,
      allotment: a.allotment,
    },
    ...{
      socialSecurityWages: a.socialSecurityWages,
      medicareWages: a.medicareWages,
      federalTaxableWages: a.taxableWages,
      thriftBasePay: a.base,
    },
    ...{
      grossPayYtd: ytd.gross,
      basePayYtd: ytd.base,
      socialSecurityWagesYtd: ytd.socialSecurityWages,
      socialSecurityTaxYtd: ytd.socialSecurityTax,
    },
    ...{
      medicareWagesYtd: ytd.medicareWages,
      medicareTaxYtd: ytd.medicareTax,
      federalTaxableWagesYtd: ytd.taxableWages,
    },
    federalTaxYtd: ytd.federalTax + ytd.extraFederalTax,
    ...{
      payPlan: 'GS',
      gradeAndStep: `${grade} ${step}`,
      payPlanGradeAndStep: `GS ${grade} ${step}`,
      series: who.job[0],
    },
    ...{
      organization: office.units[who.unit % office.units.length]?.[0],
      dutyStation: office.dutyStation,
      employmentType: '1',
      workSchedule: 'F',
    },
    ...{ federalExemptions: elections.married ? 'M00' : 'S00', taxState: office.dutyStation.slice(0, 2) },
    ...{
      retirementCoverage: elections.retirementPlan,
      retirementRate: retirementRateOf(standing),
      healthAgencyContribution: a.agencyHealth,
    },
    ...{ lifeCoverage: elections.optionalLife > 0n ? 'D0' : 'C0', flsaCovered: standing.grade < 9 },
    ...{ scheduleNumber: scheduleNumberOf(payPeriod), processedByPacs: true, specialPaymentCase: posting.heldFor },
    ...{
      directDeposit: byCheck ? null : 'DD/EFT',
      mailingAddress: byCheck ? `${who.street}, ${office.city} ${office.state}` : null,
    },
    separationOrAccession: leaving ?? (periodStart(coveredPeriod) === who.hiredOn ? '3' : '0'),
  });
}
