import { addDays } from '../../schema/calendar/day.ts';
import { addPeriods, officialPayday, periodEnd, periodNumber } from '../../schema/calendar/pay-period.ts';
import * as records from '../../schema/records/index.ts';
import { separates, twoDigits } from './career.ts';
import { type Character, ROUTING_NUMBER, type Story } from './cast.ts';
import type { Emit } from './extracts.ts';
import { sum } from './gross-to-net.ts';
import { scheduleNumberOf } from './payment-rows.ts';
import { advanceFor, type History, receiptAccountOf } from './payroll.ts';
import { hourlyRateOf } from './rates.ts';

type Tell = (who: Character, history: History, emit: Emit) => void;

const advance: Tell = (who, { standing, postings }, emit) => {
  const { when } = who;
  const paidAt = postings.find(({ coveredPeriod }) => coveredPeriod === when)?.order.standing ?? standing;
  const paidOn = addDays(periodEnd(when), 11);
  emit(records.quickServiceRequest, paidAt, {
    ...{
      payPeriod: when,
      amount: advanceFor(paidAt),
      reason: '01',
      enteredOn: addDays(paidOn, -1),
      paidOn,
      salary: paidAt.salary,
    },
    ...{ scheduleNumber: `${when[3]}Q${twoDigits(periodNumber(when))}01`, receiptAccountNumber: receiptAccountOf(who) },
    ...{
      lastName: who.last,
      firstName: who.first,
      sentToAddressOnFile: true,
      routingNumber: ROUTING_NUMBER,
      accountNumber: who.account,
    },
  });
  if (who.story === 'unpaid now')
    emit(records.unpaidNotice, standing, { payPeriod: when, department: standing.agency.slice(0, 2) });
};

const indebtedness: Tell = (who, { standing, postings }, emit) => {
  const settled = who.story === 'debt at separation';
  const separatedOn = periodEnd(who.when);
  const held = postings.filter(({ heldFor }) => heldFor);
  const hourlyRate = hourlyRateOf(standing.salary);
  const [debt, leave, taxCredit] = [412_60n, 12n * hourlyRate, 38_15n];
  for (const { payPeriod, type, amounts } of held)
    emit(records.capturedPayment, standing, { payPeriod, type, amount: amounts.net });
  emit(records.separationDebt, standing, {
    billNumber: `B${who.account.slice(3)}`,
    type: '01',
    system: 'ABCO',
    amount: debt,
    datedOn: addDays(separatedOn, -40),
  });
  emit(records.advancedLeaveDebt, standing, { type: 'SICK', hourlyRate, hours: 12, amount: leave });
  emit(records.indebtednessCase, standing, {
    ...{ establishedOn: addDays(separatedOn, -5), separatedOn, lastName: who.last, firstName: who.first },
    ...{
      hasAdvancedLeave: true,
      advancedLeaveForgiven: false,
      allDebtsRecorded: true,
      allPaymentsProcessed: settled,
      release: settled ? 'Y' : 'N',
    },
    ...(settled && {
      ...{
        taxCredit,
        disbursedOn: officialPayday(addPeriods(who.when, 3)),
        scheduleNumber: scheduleNumberOf(addPeriods(who.when, 3)),
      },
      ...{
        disbursedAmount: sum(held.map(({ amounts }) => amounts.net)) - debt - leave + taxCredit,
        collectedAmount: debt + leave,
        billedAmount: 0n,
      },
    }),
  });
};

const death: Tell = (who, { standing, postings }, emit) => {
  const diedOn = periodEnd(who.when);
  const held = postings.filter(({ heldFor }) => heldFor);
  const capturedTotal = sum(held.map(({ amounts }) => amounts.net));
  const [share, paidOn] = [capturedTotal / 2n, officialPayday(addPeriods(who.when, 2))];
  emit(records.deathCase, standing, {
    ...{ diedOn, lastName: who.last, firstName: who.first, maritalStatus: 'S', toChildren: true },
    ...{ allDebtsRecorded: true, calculated: true, released: true, finalRelease: false },
  });
  for (const { payPeriod, type, amounts } of held)
    emit(records.deathCasePayment, standing, { payPeriod, type, amount: amounts.net });
  const claim = { claimFormReceived: true, signedOn: addDays(diedOn, 16), designated: false };
  emit(records.claimant, standing, {
    ...claim,
    claimantNo: 1,
    name: `Alex ${who.last}`,
    claimantSsn: `902${who.ssn.slice(3)}`,
    relationship: 'SON',
    minor: false,
    held: false,
  });
  emit(records.claimant, standing, {
    ...{
      ...claim,
      claimantNo: 2,
      name: `Robin ${who.last}`,
      claimantSsn: `903${who.ssn.slice(3)}`,
      relationship: 'DAUG',
    },
    ...{ minor: true, age: 15, held: true, holdReason: 'P', heldAmount: capturedTotal - share },
  });
  emit(records.deathCaseDisbursement, standing, {
    disbursedOn: paidOn,
    capturedTotal,
    availableAmount: capturedTotal,
    disbursedAmount: share,
    heldAmount: capturedTotal - share,
  });
  emit(records.claimantPayment, standing, { claimantNo: 1, paidOn, amount: share, name: `Alex ${who.last}` });
};

const lostCheck: Tell = (who, { standing, postings }, emit) => {
  const amount = postings.find(({ payPeriod }) => payPeriod === who.when)?.amounts.net;
  const issuedOn = officialPayday(who.when);
  const common = { suffix: '01', payeeName: `${who.first} ${who.last}`, amount };
  emit(records.payrollInquiry, standing, {
    ...{
      ...common,
      type: '001',
      method: '6',
      receivedOn: addDays(issuedOn, 7),
      assignedOn: addDays(issuedOn, 8),
      repliedOn: addDays(issuedOn, 12),
      reply: '55',
    },
    question: 'The salary check did not arrive.',
  });
  emit(records.recertification, standing, {
    ...{
      ...common,
      payPeriod: who.when,
      originalAmount: amount,
      originalIssuedOn: issuedOn,
      originalMethod: '0',
      originalScheduleNumber: scheduleNumberOf(who.when),
    },
    ...{
      paymentStatus: 'D',
      replacementAmount: amount,
      replacementMethod: '0',
      replacementIssuedOn: addDays(issuedOn, 14),
      stopReason: 'A',
    },
  });
};

const manualPayment: Tell = (who, { standing }, emit) => {
  const receivedOn = addDays(officialPayday(who.when), 4);
  emit(records.manualPayment, standing, {
    receivedOn,
    payPeriod: who.when,
    type: '837',
    completedOn: addDays(receivedOn, 9),
    scheduleNumber: `${who.when[3]}M0412`,
  });
  emit(records.payrollInquiry, standing, {
    suffix: '01',
    type: '800',
    method: '6',
    receivedOn: addDays(receivedOn, 14),
    question: 'Which periods did the manual payment cover?',
  });
};

const unemployment: Tell = (who, { standing, postings, annualLeave }, emit) => {
  const separatedOn = periodEnd(who.when);
  const paid = (type: string): bigint =>
    sum(postings.filter((posting) => posting.type === type).map(({ amounts }) => amounts.gross));
  const separationReason = who.story === 'layoff' ? 'Separation, reduction in force' : 'Resignation';
  const job = { title: who.job[1], dutyState: standing.office.state, separatedOn };
  emit(records.unemploymentPayRecord, standing, {
    ...{
      ...job,
      payPlan: 'GS',
      salary: standing.salary,
      payBasis: 'PA',
      hourlyRate: hourlyRateOf(standing.salary),
      lastDayInPayStatus: separatedOn,
      separationReason,
    },
    ...{ lumpSumHours: annualLeave, lumpSumAmount: paid('04'), lumpSumPaidOn: officialPayday(addPeriods(who.when, 1)) },
    ...(who.story === 'layoff' && {
      severanceEntitlement: paid('11'),
      severanceWeeks: 6,
      severanceFrom: addDays(separatedOn, 1),
      severanceThrough: addDays(separatedOn, 42),
    }),
  });
  if (who.story !== 'layoff') return;
  const filedOn = addDays(separatedOn, 9);
  const claim = {
    filedOn,
    processingState: standing.office.dutyStation.slice(0, 2),
    requestedOn: addDays(filedOn, 2),
    requestReceivedOn: addDays(filedOn, 4),
  };
  emit(records.unemploymentClaim, standing, {
    ...{ ...claim, ...job, responseStatus: 'R', responseProducedOn: addDays(filedOn, 7), agencyView: 'E' },
    ...{ determinedOn: addDays(filedOn, 25), firstAppealCutoff: addDays(filedOn, 40) },
  });
  // The base period is the first four of the five quarters that ended before the claim.
  const quarter = Number(filedOn.slice(0, 4)) * 4 + Math.floor((Number(filedOn.slice(5, 7)) - 1) / 3) - 5;
  emit(records.claimResponse, standing, {
    ...claim,
    separationReason,
    firstBaseQuarter: `${(quarter % 4) + 1}${twoDigits(Math.floor(quarter / 4) % 100)}`,
  });
};

const CASES: Partial<Record<Story, Tell>> = {
  'missed payday': advance,
  'unpaid now': advance,
  'debt at separation': indebtedness,
  'blocked final pay': indebtedness,
  'lost check': lostCheck,
  'manual payment': manualPayment,
  death,
};

/** The records in SPPS, DOTSE and UCFE that an employee's story leaves. */
export function emitSpecialCases(who: Character, history: History, emit: Emit): void {
  CASES[who.story]?.(who, history, emit);
  if (separates(who) && who.story !== 'death') unemployment(who, history, emit);
}
