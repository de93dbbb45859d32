import { code, count, declareRecord, detailKey, money, period } from '../../declare/index.ts';

export const proratedAllowance = declareRecord({
  name: 'ProratedAllowance',
  table: 'prorated_allowances',
  domain: 'pacs',
  meaning: 'The part of an allowance that falls to one appropriation charge: PQ043.',
  listedOn: { Employee: 'proratedAllowances', Payment: 'proratedAllowances' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ043: 'COVERED-BY-TA' }),
    amount: money("This charge's part of the allowance.", { PQ043: 'PRO-AMOUNT' }),
    allowance: code('The transaction code of the allowance.', { PQ043: 'PRO-TC', codes: 'pay-transaction', width: 2 }),
    allowanceSuffix: code('The suffix to that code.', { PQ043: 'PRO-SUFFIX', codes: 'transaction-suffix' }),
    objectClass: code('The budget sub-object class charged for the allowance.', { PQ043: 'PRO-SUB-OBJECT-CLASS' }),
    transaction: code('The kind of pay in the charge.', { PQ043: 'PAY-TRAN-CODE', codes: 'pay-transaction', width: 2 }),
    transactionPrefix: code("A prefix to the charge's transaction code.", { PQ043: 'TRAN-PREFIX-TA' }),
    transactionSuffix: code("A suffix to the charge's transaction code.", { PQ043: 'TRAN-SUFFIX-TA' }),
    transactionDescriptor: code("A finer reason within the charge's transaction code.", { PQ043: 'TRAN-DESCRIPTION' }),
    lineNumber: count("The charge's line on the T&A or other document.", { PQ043: 'LINE-NO' }),
  },
});
