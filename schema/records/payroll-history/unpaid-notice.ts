import { code, declareRecord, optionalKey, period, text } from '../../declare/index.ts';

export const unpaidNotice = declareRecord({
  name: 'UnpaidNotice',
  table: 'unpaid_notices',
  domain: 'payroll-history',
  meaning: 'A note that an employee on the rolls was not paid in a period: PQ027.',
  listedOn: { Employee: 'unpaidNotices' },
  fields: {
    payPeriod: optionalKey(period('The period that was not paid; null when the file does not say.')),
    lastAction: code('The kind of their latest personnel action.', { PQ027: 'ACTION-CODE', codes: 'action' }),
    timesheetLocation: code('Where payroll keeps their T&A history.', { PQ027: 'TA-IDENT-FLAG' }),
    severance: code('How far their severance pay has got.', { PQ027: 'SEVERANCE-PAY-CODE', codes: 'severance-pay' }),
    listedSsn: text('The SSN on the notice.', { PQ027: 'U-SSNO', sensitive: 'ssn', width: 9 }),
    listedAgency: code('The two-character agency code on the notice.', { PQ027: 'AGENCY', codes: 'nfc-agency' }),
    department: code('The department on the notice.', { PQ027: 'DEPARTMENT-CODE' }),
  },
});
