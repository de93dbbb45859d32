import type { CodeTable, CodeTables } from '../declare/code-table.ts';

/** Every pairing of a first and a second half, in both the name and the meaning. */
function pairs(firsts: CodeTable, seconds: CodeTable): CodeTable {
  const entries = Object.entries(firsts).flatMap(([first, what]) =>
    Object.entries(seconds).map(([second, which]) => [first + second, `${what}: ${which}`]),
  );
  return Object.fromEntries(entries);
}

const files: CodeTable = {
  fileId: "The file's label",
  fileSerial: "The file's serial number",
  volumeSerial: "The tape's serial number",
  volumeSequence: 'Which tape of the file',
  createdOn: 'When the file was made',
  createdAt: 'The time of day at which it was made',
  expiresOn: 'When the tape may be reused',
  systemName: 'The system that made the file',
  reportName: "The report's title",
  reportNumber: "The year and the report's number in it",
  batchNumber: 'The number of the batch',
  senderName: "The sender's name",
  senderId: "The sender's number with the receiver",
  senderReference: "The sender's own note on the file or batch",
  senderPeriod: "The sender's own name for the pay period",
  contactName: 'Whom to ask about the file',
  contactPhone: 'Their phone number',
  location: "The sender's site",
  center: 'The NASA center',
  consolidatedOffice: 'The office of a run that joins several payrolls',
  consolidatedSchedule: 'The schedule of such a run',
  recordCount: 'Records counted',
  employeeCount: 'Employees counted',
  totalAmount: 'The total stated',
  periodStart: 'The first day of the period',
  periodEnd: 'The last day of the period',
  calendarYear: 'The year',
  ...pairs(
    { employer: 'The employer' },
    { Ein: 'tax number', Name: 'name', Street: 'street', City: 'city', State: 'state', Zip: 'ZIP code' },
  ),
};

const payments: CodeTable = {
  lineCode: "Treasury's code for the form of payment",
  objectCode: 'What the check pays for',
  mailSort: 'The mail sort group',
  paymentType: "The agency's own kind of payment",
  agencyUse: "For the sender's own use",
  designatedAgent: 'The agent who hands out the check',
  ...pairs(
    { payee: 'The organization paid' },
    {
      Id: 'chapter or local',
      Street: 'street',
      StreetEnd: 'rest of the street',
      SecondLine: 'second address line',
      City: 'city and state',
      Zip: 'ZIP code',
    },
  ),
  serviceClass: 'Whether the batch has credits (220), debits (225) or both (200)',
  entryClass: 'The class of entry, such as PPD',
  entryDescription: 'What shows on the bank statement',
  descriptiveDate: 'The date shown with it',
  settlementDay: 'The day of the year of settlement',
  originatorStatus: '1 for a bank, 2 for a federal agency',
  transactionCode: 'The kind of account and entry',
  authenticationCode: 'A check value agreed between the banks',
  batchCount: 'Batches counted',
  blockCount: 'Blocks of ten records counted',
  debitTotal: 'The total of debits',
  creditTotal: 'The total of credits',
};

const thriftSavings: CodeTable = {
  ...pairs(
    {
      employee: 'From the employee',
      agencyAutomatic: "The agency's automatic 1%",
      agencyMatching: "The agency's match",
    },
    {
      GFund: 'government securities fund',
      FFund: 'fixed income fund',
      CFund: 'common stock fund',
      Total: 'all funds',
      Adjustments: 'refunds and resubmissions',
    },
  ),
  contributionCount: 'Contributions counted',
  adjustmentCount: 'Refunds and resubmissions counted',
  status: "The member's status",
  statusDate: 'Since when, as written',
  serviceDateAsWritten: 'The service date, as written',
  vestingPeriod: 'The code of the time to vest',
  separationReason: 'Why the employee left',
  separationDateAsWritten: 'When they left, as written',
};

const wages: CodeTable = {
  taxYear: 'The tax year',
  quarter: 'The calendar quarter',
  reportingMonth: 'The last month reported',
  employmentType: 'Which taxes the employment is under',
  wages: 'Wages for federal income tax',
  federalTax: 'Federal income tax withheld',
  socialSecurityTips: 'Tips for Social Security',
  ...pairs(
    { socialSecurity: 'Social Security', medicare: 'Medicare', state: 'The state', local: 'The city or county' },
    { Wages: 'wages', Tax: 'tax withheld' },
  ),
  controlNumber: "The record's running number",
  advanceEarnedIncomeCredit: 'Earned income credit paid in advance',
  inPensionPlan: 'In a pension plan',
  hasDeferredPay: 'Has deferred pay',
  thriftSavings: 'Withheld for the Thrift Savings Plan',
  stateCode: "The state's FIPS code",
  taxStateCode: 'The FIPS code of the state that taxes',
  stateTaxCode: "The state's tax code",
  stateEmployerAccount: "The employer's account with the state",
  hiredIn: 'The month of hire',
  separatedIn: 'The month of leaving',
  hireState: 'The state of hire',
  localTaxType: 'City or county',
  localTaxCode: 'Which city or county',
  wagePlan: 'The wage plan',
  unemploymentWages: 'Wages for unemployment insurance',
  ...pairs(
    { firstMonth: 'First month', secondMonth: 'Second month', thirdMonth: 'Third month' },
    { Employees: 'employees paid for the 12th' },
  ),
};

const retirementCases: CodeTable = {
  retirementPlan: 'The retirement system',
  claimType: 'What is claimed',
  registerNumber: 'The register of separations',
  registerDate: 'Its date',
  registerPage: 'Its page',
  ...pairs({ page: 'The page', register: 'The register' }, { Total: 'total', GrandTotal: 'grand total' }),
  lastDayOfPay: 'The last day paid for',
  finalSalary: 'The last yearly salary',
  retirementServiceDate: 'The start of all service that counts',
  fersServiceDate: 'The start of FERS service',
  separationIncentivePaid: 'Paid to leave',
  administrativeFee: 'The agency owes OPM a fee',
  sickLeaveHours: 'Unused sick leave',
  healthPlan: 'The health plan',
  basicLifeThousands: 'Basic life insurance, in thousands of dollars',
  lifeReduction: 'What becomes of it at 65',
  standardLifeOption: 'Has standard optional life insurance',
  additionalLifeOption: 'Additional life insurance',
  familyLifeOption: 'Family life insurance',
  survivorElection: 'Takes less so that a survivor gets an annuity',
  withholdsTax: 'Wants tax withheld',
  filingStatus: 'The filing status',
  taxExemptions: 'Exemptions claimed',
  refundTaken: 'Has had deductions refunded',
  partTimeService: 'Has part-time service',
  csrsOffset: 'Is under CSRS Offset',
  formerNames: 'Former names',
  ...pairs(
    { w4p: 'Form W-4P' },
    {
      JobIncome: 'income from jobs and other pensions',
      DependentCredit: 'credit for dependents',
      OtherIncome: 'other income',
      Deductions: 'deductions',
      ExtraWithholding: 'further tax to withhold',
    },
  ),
};

const SIDES = { Withheld: 'withheld from employees', Contributed: 'paid by the agency' };

const officeReports: CodeTable = {
  reportKind: 'Whether the report is the first for its period or adds to it',
  ...pairs(
    {
      lifeBasic: 'Basic life insurance',
      healthRegular: 'Health insurance',
      healthContinued: 'Health insurance continued after leaving',
      csrs: 'CSRS',
      fersRegular: 'Regular FERS',
      fersReserveTechnician: 'FERS for reserve technicians',
      fersSpecial: 'FERS for special groups',
    },
    SIDES,
  ),
  ...pairs(
    {
      lifeStandard: 'Standard optional life insurance',
      lifeAdditional: 'Additional life insurance',
      lifeFamily: 'Family life insurance',
      lifePostRetirement: 'Life insurance after retirement',
      csrsDeposit: 'CSRS service deposits',
      fersMilitaryDeposit: 'FERS military deposits',
    },
    { Withheld: SIDES.Withheld },
  ),
  ...pairs(
    {
      csrsSalaryOffset: 'Salary offset of rehired CSRS retirees',
      fersSalaryOffset: 'Salary offset of rehired FERS retirees',
    },
    { Contributed: SIDES.Contributed },
  ),
  ...pairs(
    {
      life: 'All life insurance',
      health: 'All health insurance',
      csrs: 'All CSRS',
      fers: 'All FERS',
      retirement: 'All retirement',
      grand: 'Everything',
    },
    { TotalWithheld: SIDES.Withheld, TotalContributed: SIDES.Contributed, Total: 'withheld and paid together' },
  ),
  healthPlanAmount: 'Withheld and paid for that plan',
  secondHealthPlan: 'A second health plan',
  secondHealthPlanAmount: 'Withheld and paid for the second plan',
  healthPlanCount: 'Health plans counted',
};

const insuranceAndBonds: CodeTable = {
  ...pairs(
    {
      basic: 'Basic insurance',
      spouse: "The spouse's insurance",
      optional: 'Optional insurance',
      travel: 'Travel insurance',
    },
    { Coverage: 'amount insured', Premium: 'premium' },
  ),
  spouseTravelCoverage: "The spouse's travel insurance: amount insured",
  totalPremium: 'All premiums',
  nameSuffix: 'Jr., III and the like',
  unpaidLeaveDate: 'The date of unpaid leave',
  leftChapterOn: 'When the member left the chapter',
  issueMonthAsWritten: "The bonds' month of issue, as written",
  periodEndAsWritten: 'The last day of the period, as written',
  denomination: "The bond's face value",
  bondCount: 'How many bonds',
  secondPartyKind: 'Co-owner or beneficiary',
  secondPartyName: 'Their name',
  ...Object.fromEntries(
    [100, 200, 500, 1000, 5000, 10_000].map((value) => [`bondsOf${value}`, `Bonds of $${value} ordered`]),
  ),
};

const stateRetirement: CodeTable = {
  transaction: 'The kind of transaction',
  effectiveDate: 'When it takes effect',
  hiredOn: 'The first day of employment',
  deductionsStartOn: 'When deductions begin',
  contributionRate: 'The share of pay withheld',
  fullTimeHours: 'Full-time hours in a period',
  partTimeHours: "A part-timer's hours in a period",
  payFrequency: 'How often the member is paid',
  bargainingUnit: 'The bargaining unit',
  retirementClass: 'The class of service',
  retirementCategory: 'The kind of job, which sets the retirement age',
  retirementCoverage: 'The kind of coverage',
  workCounty: 'The county of work, numbered alphabetically',
  periodSalary: 'Salary for a period',
  ...pairs(
    { regular: 'Regular coverage', integration: 'Social Security integration' },
    { Contributions: 'withheld', Arrears: 'arrears paid', Owed: 'arrears still owed' },
  ),
  schoolRegularArrears: "Regular arrears paid to the school employees' system",
  schoolIntegrationArrears: "Integration arrears paid to the school employees' system",
  hours: 'Hours of service',
  earnings: 'Earnings that count',
  taxType: 'How the contributions are taxed',
  militaryLeaveKind: 'The kind of military leave',
  stipend: 'The stipend',
};

export const transmittalValueCodes: CodeTables = {
  'transmittal-value': {
    ...files,
    ...payments,
    ...thriftSavings,
    ...wages,
    ...retirementCases,
    ...officeReports,
    ...insuranceAndBonds,
    ...stateRetirement,
  },
};
