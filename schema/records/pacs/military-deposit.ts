import { code, count, date, declareRecord, key, money, text } from '../../declare/index.ts';

export const militaryDeposit = declareRecord({
  name: 'MilitaryDeposit',
  table: 'military_deposits',
  domain: 'pacs',
  meaning: 'A deposit that buys retirement credit for military service, as reported to OPM. Having one shows veteran status.',
  sensitive: 'demographic',
  listedOn: { Employee: 'militaryDeposits' },
  fields: {
    birthDate: date('The date of birth.', { 'EHRI-DEPOSIT': 'Birth Date', sensitive: 'birth' }),
    ehriEmployeeId: text("OPM's own number for the person.", { 'EHRI-DEPOSIT': 'EHRI Employee ID' }),
    effectiveDate: date('When it was paid off, or the employee left with a balance.', { 'EHRI-DEPOSIT': 'Post 1956 Military Service Deposit Effective Date' }),
    serviceStart: key(date('The start of the military service being bought.', { 'EHRI-DEPOSIT': 'Post 1956 Military Service Begin Date' })),
    serviceEnd: date('Its end.', { 'EHRI-DEPOSIT': 'Post 1956 Military Service End Date' }),
    principal: money('The deposit before interest.', { 'EHRI-DEPOSIT': 'Post 1956 Military Deposit Due' }),
    totalDue: money('The deposit with interest.', { 'EHRI-DEPOSIT': 'Post 1956 Military Deposit Due Plus Interest' }),
    interestThrough: date('The day that the interest runs to.', { 'EHRI-DEPOSIT': 'Post 1956 Military Interest As Of Date' }),
    balance: money('What is still owed.', { 'EHRI-DEPOSIT': 'Post 1956 Military Remaining Balance' }),
    paid: money('What has been paid, at earlier agencies too.', { 'EHRI-DEPOSIT': 'Post 1956 Military Contributions Paid' }),
    retirementSystem: text('The system under which it was worked out: CSRS or FERS.', { 'EHRI-DEPOSIT': 'Post 1956 Military Deposit Retirement Plan' }),
    activeDutyYears: count('The years in the length of active duty.', { 'EHRI-DEPOSIT': 'Active Duty Time Years' }),
    activeDutyMonths: count('The months in it.', { 'EHRI-DEPOSIT': 'Active Duty Time Months' }),
    activeDutyDays: count('The days in it.', { 'EHRI-DEPOSIT': 'Active Duty Time Days' }),
    branch: code('The branch of service.', { 'EHRI-DEPOSIT': 'Service Branch Type Code', codes: 'ehri-service-branch' }),
  },
});
