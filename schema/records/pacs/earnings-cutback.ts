import { code, count, decimal, declareRecord, detailKey, hours, money, period, text } from '../../declare/index.ts';

export const earningsCutback = declareRecord({
  name: 'EarningsCutback',
  table: 'earnings_cutbacks',
  domain: 'pacs',
  meaning: 'Time of one kind that went unpaid to keep a payment under the earnings limit: PQ061.',
  listedOn: { Employee: 'earningsCutbacks', Payment: 'earningsCutbacks' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ061: 'COVERED-BY-TA' }),
    transaction: code('The kind of pay that was cut.', { PQ061: 'PAY-TRANSACTION-CODE', codes: 'pay-transaction', width: 2 }),
    rate: decimal('Dollars for an hour of this kind.', { PQ061: 'TRANSACTION-RATE' }),
    hoursWeek1: hours('Hours cut in the first week.', { PQ061: 'TRANSACTION-HRS-WEEK-1' }),
    hoursWeek2: hours('Hours cut in the second week.', { PQ061: 'TRANSACTION-HRS-WEEK-2' }),
    amountWeek1: money('Pay cut in the first week.', { PQ061: 'TRANSACTION-AMT-WEEK-1' }),
    amountWeek2: money('Pay cut in the second week.', { PQ061: 'TRANSACTION-AMT-WEEK-2' }),
    transactionPrefix: code('A prefix to the transaction code.', { PQ061: 'TRANSACTION-PREFIX-TA' }),
    transactionSuffix: code('A suffix to the transaction code.', { PQ061: 'TRANSACTION-SUFFIX-TA' }),
    transactionFlag: code('Marks the start of an allowance, a kind of award, or forced accounting.', { PQ061: 'TRANSACTION-FLAG' }),
    differentialPercent: decimal('The differential on base pay, as the screen states it.', { PQ061: 'TRANSACTION-DIFF-PERCENT' }),
    mealCount: count('How many meals were provided.', { PQ061: 'TRANSACTION-MEALS-NUMBER' }),
    mealAmount: money('What the meals cost.', { PQ061: 'TRANSACTION-MEALS-AMOUNT' }),
    fundYear: text('The last digit of the fiscal year of the funds.', { PQ061: 'ACCTG-DIST-FISCAL-YR-CODE' }),
    appropriation: code('The appropriation that would have been charged.', { PQ061: 'ACCTG-DIST-APPN-CODE' }),
    accountingSubLevels: text('The rest of the accounting code, such as project and task.', { PQ061: 'ACCTG-DIST-SUB-LEVEL-CODES' }),
  },
});
