import { code, decimal, declareRecord, detailKey, money, period, text } from '../../declare/index.ts';

export const childSupportDeduction = declareRecord({
  name: 'ChildSupportDeduction',
  table: 'child_support_deductions',
  domain: 'pacs',
  meaning: 'What a payment withheld under one order for child support or alimony: PQ052.',
  sensitive: 'garnishment',
  listedOn: { Employee: 'childSupportDeductions', Payment: 'childSupportDeductions' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ052: 'COVERED-BY-TA' }),
    amount: money('Withheld under this order.', { PQ052: 'DEDUCTS-OTHER' }),
    reason: code('What kind of receipt account it is.', { PQ052: 'REC-ACCT-TYPE-CODE', codes: 'receipt-account-type', width: 2 }),
    account: text("The receipt account's number.", { PQ052: 'REC-ACCT-ACCT-NO' }),
    supportBasis: code('Whether support is ordered as an amount or a percentage.', { PQ052: 'CSA-DEDUCT-TYPE-INDICATOR', codes: 'csa-deduction-type' }),
    supportAmount: money('The support ordered for each period.', { PQ052: 'CSA-DEDUCT-AMT-PP' }),
    supportPercent: decimal('The support ordered as a share of salary, as the screen states it.', { PQ052: 'CSA-DEDUCT-PERCENT-PP' }),
    supportLimit: money('The most that the share may come to in a period.', { PQ052: 'CSA-DEDUCT-NTE-AMT-PP' }),
    arrearsBasis: code('Whether arrears are ordered as an amount or a percentage.', { PQ052: 'CSA-ARREARS-DEDUCT-IND', codes: 'csa-deduction-type' }),
    arrearsAmount: money('The arrears ordered for each period.', { PQ052: 'CSA-ARREARS-DEDUCT-AMT-PP' }),
    arrearsPercent: decimal('The arrears ordered as a share, as the screen states it.', { PQ052: 'CSA-ARREARS-DEDUCT-PCT-PP' }),
    arrearsLimit: money('The most that arrears may come to in a period.', { PQ052: 'CSA-ARREARS-DEDUCT-NTE-PP' }),
    courtCosts: money("The court's costs for each period.", { PQ052: 'CSA-COURT-COST-AMT-PP' }),
    maximumPercent: decimal('The largest share of pay that may be withheld, as the screen states it.', { PQ052: 'CSA-MAXIMUM-PERCENT' }),
  },
});
