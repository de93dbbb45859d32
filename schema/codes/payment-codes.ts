import type { CodeTables } from '../declare/code-table.ts';

export const paymentCodes: CodeTables = {
  'type-payment': {
    '00': 'Bond carryover or adjustment refund',
    '01': 'Regular T&A',
    '02': 'Adjustment (debit or credit)',
    '03': 'NFC 29 live payment',
    '04': 'Lump-sum payment',
    '05': 'Compensatory payment',
    '06': 'Cash award',
    '07': 'NFC 29 manual payment',
    '08': 'Health premium collection, employee in pay status',
    '09': 'Health premium collection, employee not in pay status',
    '11': 'Severance payment',
  },
  'dr-cr': { '1': 'Credit', '2': 'Debit', '3': 'Debit and credit' },
};
