import { code, count, declareRecord, detailKey, hours, period, text } from '../../declare/index.ts';

export const timesheetLine = declareRecord({
  name: 'TimesheetLine',
  table: 'timesheet_lines',
  domain: 'time-attendance',
  meaning: 'The hours that a T&A reports for one transaction code and one accounting code: PQ025.',
  large: true,
  listedOn: { Timesheet: 'lines' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period whose time it reports.', { PQ025: 'COVERED-BY-TA' }),
    transaction: code('The kind of work or leave.', { PQ025: 'TRANSACTION-PAY-CODE', codes: 'pay-transaction', width: 2 }),
    hoursWeek1: hours('Hours in the first week.', { PQ025: 'TRANSACTION-HRS-WEEK-1-TA' }),
    hoursWeek2: hours('Hours in the second week.', { PQ025: 'TRANSACTION-HRS-WEEK-2-TA' }),
    transactionPrefix: code('A prefix to the transaction code, as for environmental pay.', { PQ025: 'TRANSACTION-PREFIX-TA' }),
    transactionSuffix: code('A suffix to the transaction code.', { PQ025: 'TRANSACTION-SUFFIX-TA' }),
    transactionDescriptor: code('A finer reason within the transaction code.', { PQ025: 'TRANSACTION-DESCRIPTION' }),
    mealClass: code('The class of meals provided, which decides their price.', { PQ025: 'TRANSACTION-MEALS-CODE-TA' }),
    mealCount: count('How many meals were provided.', { PQ025: 'TRANSACTION-MEALS-NUMBER' }),
    lineNumber: count('Its line on the form.', { PQ025: 'LINE-NUMBER' }),
    accountingStatus: code('Whether the accounting code passed its checks.', { PQ025: 'ACCTG-DIST-FLAG', codes: 'accounting-distribution-flag' }),
    fundYear: text('The last digit of the fiscal year of the funds.', { PQ025: 'ACCTG-DIST-FISCAL-YR-CODE' }),
    appropriation: code('The appropriation to charge.', { PQ025: 'ACCTG-DIST-APPN-CODE' }),
    accountingSubLevels: text('The rest of the accounting code, such as project and task.', { PQ025: 'ACCTG-DIST-SUB-LEVEL-CODES' }),
  },
});
