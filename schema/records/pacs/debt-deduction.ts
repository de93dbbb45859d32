import { code, declareRecord, detailKey, money, period, text } from '../../declare/index.ts';

export const debtDeduction = declareRecord({
  name: 'DebtDeduction',
  table: 'debt_deductions',
  domain: 'pacs',
  meaning: 'What a payment withheld for one receipt account: a levy, bankruptcy, overpayment or other debt: PQ051.',
  sensitive: 'garnishment',
  listedOn: { Employee: 'debtDeductions', Payment: 'debtDeductions' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ051: 'COVERED-BY-TA' }),
    amount: money('Withheld for this account.', { PQ051: 'DEDUCTS-OTHER' }),
    reason: code('What kind of debt it is.', { PQ051: 'REC-ACCT-TYPE-CODE', codes: 'receipt-account-type', width: 2 }),
    account: text("The receipt account's number.", { PQ051: 'REC-ACCT-ACCT-NO' }),
    billNumber: text('The bill being collected.', { PQ051: 'BILL-NUMBER' }),
    sendingSystem: code('The system that asked for the deduction.', { PQ051: 'FEEDER-SYSTEM-ID', codes: 'feeder-system' }),
    disbursement: code('How the creditor is paid.', { PQ051: 'REC-ACCT-TYPE-DISB', codes: 'receipt-account-disbursement' }),
    taxTreatment: code('Whether it is withheld before tax.', { PQ051: 'REC-ACCT-TAX-DEFERRED-CODE', codes: 'receipt-account-tax' }),
  },
});
