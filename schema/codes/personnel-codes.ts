import type { CodeTables } from '../declare/code-table.ts';

export const personnelCodes: CodeTables = {
  'yes-no-or-not-applicable': { Y: 'Yes', N: 'No', NA: 'Not applicable' },
  'personnel-pay-status': { P: 'In pay status', N: 'In nonpay status' },
  'personnel-flsa-category': { E: 'Exempt', N: 'Nonexempt' },
  'personnel-account-type': { C: 'Checking', S: 'Savings' },
  'fers-coverage': { A: 'Covered automatically', E: 'Covered by choice' },
  'language-skill': { '01': 'Speaking', '02': 'Listening', '03': 'Reading', '04': 'Writing' },
  'military-branch': { '01': 'Army', '02': 'Navy', '03': 'Marine Corps', '04': 'Air Force', '05': 'Coast Guard' },
  'military-service-character': {
    '01': 'Honorable',
    '02': 'General, under honorable conditions',
    '03': 'Other than honorable',
    '04': 'Entry-level separation',
  },
  'military-discharge': {
    '01': 'Separation',
    '02': 'Voluntary separation',
    '03': 'Involuntary separation',
    '04': 'Discharge',
    '05': 'Retirement',
    '06': 'Disability separation',
    '07': 'Disability retirement',
  },
  'service-obligation': {
    '01': 'Training',
    '02': 'Student loan repayment',
    '03': 'Paid move',
    '04': 'Relocation incentive',
    '05': 'Recruitment incentive',
    '06': 'Retention incentive',
  },
  'premium-shortfall-payment': { '01': 'On return, as a debt', '02': 'Monthly', '03': 'Every pay period' },
};
