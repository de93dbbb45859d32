import { code, declareRecord, detailKey, hours, money } from '../../declare/index.ts';

export const earningsTotal = declareRecord({
  name: 'EarningsTotal',
  table: 'earnings_totals',
  domain: 'pacs',
  meaning: 'Running totals of one kind of pay, kept for the earnings limit: PQ044.',
  large: true,
  listedOn: { Employee: 'earningsTotals', Payment: 'earningsTotals' },
  fields: {
    ...detailKey,
    transaction: code('The kind of pay.', { PQ044: 'PAY-TRANSACTION-CODE', codes: 'pay-transaction', width: 2 }),
    transactionPrefix: code('A prefix to the transaction code.', { PQ044: 'TRANSACTION-PREFIX-TA' }),
    transactionSuffix: code('A suffix to the transaction code.', { PQ044: 'TRANSACTION-SUFFIX-TA' }),
    transactionDescriptor: code('A finer reason within the transaction code.', { PQ044: 'TRANSACTION-DESCRIPTION' }),
    hoursYtd: hours("Hours paid so far in the limit's year.", { PQ044: 'TRANSACTION-HRS-CY' }),
    amountYtd: money("Paid so far in the limit's year.", { PQ044: 'TRANSACTION-AMT-CY' }),
    hoursOverLimitYtd: hours('Hours left unpaid so far in that year, being beyond the limit.', { PQ044: 'TRANSACTION-HRS-AE-CY' }),
    amountOverLimitYtd: money('Pay held back so far in that year, being beyond the limit.', { PQ044: 'TRANSACTION-AMT-AE-CY' }),
    hoursPriorYear: hours('Hours paid in the year before.', { PQ044: 'TRANSACTION-HRS-PY' }),
    amountPriorYear: money('Paid in the year before.', { PQ044: 'TRANSACTION-AMT-PY' }),
    hoursOverLimitPriorYear: hours('Hours beyond the limit in the year before.', { PQ044: 'TRANSACTION-HRS-AE-PY' }),
    amountOverLimitPriorYear: money('Pay beyond the limit in the year before.', { PQ044: 'TRANSACTION-AMT-AE-PY' }),
  },
});
