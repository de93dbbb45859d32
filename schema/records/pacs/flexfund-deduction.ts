import { code, count, date, declareRecord, detailKey, flag, money, period } from '../../declare/index.ts';

export const flexfundDeduction = declareRecord({
  name: 'FlexfundDeduction',
  table: 'flexfund_deductions',
  domain: 'pacs',
  meaning: 'What a payment put into one flexible spending account: PQ080.',
  listedOn: { Employee: 'flexfundDeductions', Payment: 'flexfundDeductions' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ080: 'COVERED-BY-TA' }),
    amount: money('Withheld for this account.', { PQ080: 'PACS-FLEXFUND-AMOUNT' }),
    plan: code('Which plan.', { PQ080: 'PACS-FLEXFUND-PLAN-CODE', codes: 'flexfund-plan' }),
    option: code('The option within the plan.', { PQ080: 'PACS-FLEXFUND-OPTION-CODE', codes: 'flexfund-option' }),
    electedTotal: money('What the employee chose to put in altogether.', { PQ080: 'PACS-FLEXFUND-TOTAL-AMT' }),
    balance: money('What is left of that.', { PQ080: 'PACS-FLEXFUND-BALANCE' }),
    periodsDeducted: count('How many periods of the tax year have had a deduction.', { PQ080: 'PACS-FLEXFUND-NO-PP-DEDUCTED' }),
    beforeTax: flag('It is withheld before tax.', { PQ080: 'PACS-FLEXFUND-TAX-DEFER-CODE', codes: 'flexfund-tax-deferred' }),
    benefitType: code('Whether the plan is the governmentwide one.', { PQ080: 'PACS-FLEXFUND-BENEFIT-TYPE' }),
    action: code('The latest change to the enrollment.', { PQ080: 'PACS-FLEXFUND-TRANS-CODE', codes: 'flexfund-transaction' }),
    effectiveDate: date('When the account took effect.', { PQ080: 'PACS-DATE-FLEXFUND-EFF' }),
    extensionType: code("Payroll's own code for this kind of detail record.", { PQ080: 'PACS-TYPE-EXTENSION', width: 2 }),
  },
});
