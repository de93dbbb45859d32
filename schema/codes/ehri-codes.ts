import type { CodeTables } from '../declare/code-table.ts';

export const ehriCodes: CodeTables = {
  'ehri-answer': { Y: 'Yes', N: 'No', NA: 'Does not apply' },
  'ehri-alternate-schedule': { '000': 'Neither', '001': 'Flexible', '002': 'Compressed' },
  'ehri-filing-status': { '01': 'Married', '02': 'Single', '03': 'Married, withheld as single' },
  'ehri-deposit-frequency': { '01': 'Every two weeks', '02': 'Monthly' },
  'ehri-service-branch': {
    '01': 'Army',
    '02': 'Navy',
    '03': 'Marine Corps',
    '04': 'Air Force',
    '05': 'Coast Guard',
    '06': 'Public Health Service',
    '07': 'Coast and Geodetic Survey',
    '08': 'Environmental Science Services Administration',
  },
};
