import type { CodeTables } from '../declare/code-table.ts';

export const sppsCodes: CodeTables = {
  'qsr-reason': {
    '01': 'Late T&A',
    '02': 'Late accession',
    '03': 'Temporary promotion ran out',
    '05': 'Database incorrect',
    '06': 'Personnel documents rolled back',
  },
  'spps-account-type': { C: 'Checking', S: 'Savings' },
  'spps-function': { A: 'Add', C: 'Change', D: 'Delete' },
  'advanced-leave-type': {
    SICK: 'Sick leave',
    ANNUAL: 'Annual leave',
    COMP: 'Compensatory time for religious observance',
  },
  'debt-system': { ABCO: 'Billings and collections', SPPS: 'Special payroll processing', PAYE: 'Payroll' },
  'release-payment': { Y: 'Released', N: 'Not released', C: 'Release canceled' },
  'death-marital-status': { S: 'Single or widowed', M: 'Married', D: 'Divorced' },
  'claimant-hold-reason': { P: 'Pending legal review', O: 'Other' },
  'claimant-decision': { ACCEPTED: 'The claimant may be paid', DENIED: 'The claimant is not paid' },
  'claimant-relationship': {
    HUSB: 'Husband',
    WIF: 'Wife',
    FATH: 'Father',
    MOT: 'Mother',
    SIS: 'Sister',
    BRO: 'Brother',
    AUNT: 'Aunt',
    UNCL: 'Uncle',
    NEPH: 'Nephew',
    NIEC: 'Niece',
    GRANCHIL: 'Grandchild',
    GRANDCHIL: 'Grandchild',
    GRANPAR: 'Grandparent',
    GRANDPAR: 'Grandparent',
    SON: 'Son',
    DAUG: 'Daughter',
    OTHER: 'Other',
    'OTHER-STATE': 'Estate run by the home state',
  },
};

export const dotseCodes: CodeTables = {
  'inquiry-type': { '001': 'Check not received', '002': 'Deposit not received', '800': 'General information (AD-354)' },
  'inquiry-method': { '3': 'Priority, such as congressional', '6': 'Electronic' },
  'inquirer-kind': { '1': 'Payee', '2': 'Agency', '3': 'Other' },
  'dotse-handler': { '199': 'Outside agency' },
  'dotse-reply-method': { '2': 'Wire or electronic' },
  'dotse-reply': {
    '01': 'General information provided',
    '02': 'Paid status given',
    '55': 'Check recertified, with a stop request (SF-1184)',
    '64': 'Deposit recertified',
  },
  'dotse-check-type': { '0': 'Paper check', '2': 'Deposit to another account', '9': 'Deposit to the account on file' },
  'recertification-status': { N: 'Waiting', P: 'Process', D: 'Disbursed' },
  'recertification-approval': { Y: 'Approved: the deposit was not received', N: 'Refused: the deposit was received' },
  'check-stop-reason': { A: 'Recertified' },
  'manual-payment-type': { '837': 'Payroll action request (AD-343)' },
};

export const ucfeCodes: CodeTables = {
  'ucfe-response-status': { R: 'Released: the official response', H: 'Held: for information only', C: 'Corrected' },
  'ucfe-mail-address': { C: 'Central state office', I: 'Interstate office', L: 'Local office' },
  'ucfe-reconsideration': { S: 'Separation', P: 'Payroll data', B: 'Separation and payroll data' },
  'ucfe-eligibility': { E: 'Eligible', I: 'Ineligible' },
  'ucfe-appellant': { A: 'Agency', C: 'Claimant' },
  'ucfe-represented': { Y: 'Represented', N: 'Not represented', X: 'The state allows no representation' },
  'ucfe-remark': { '007': 'Secure remark' },
  'calendar-quarter': {
    '1': 'January to March',
    '2': 'April to June',
    '3': 'July to September',
    '4': 'October to December',
  },
};
