import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { dollars, percent } from '../../subgraphs/research/evidence/wording.ts';
import { contract, csv } from '../support/files.ts';
import { ALL, startSample } from '../support/paygraph.ts';

const [ROSA, DANA] = ['900110001', '900110002'];
const LINE = 'kind label effect sentence deduction transactionCode coveredPeriod evidence { label record agency }';
const EXPLANATION = `netPay comparedNetPay netChange unexplained summary lines { ${LINE} parts { ${LINE} } } notChecked { subject reason }`;
const TRACE =
  'status summary steps { kind state payPeriod date amount sentence evidence { record } } notChecked { subject reason }';
const TIMELINE = 'totalCount nodes { date kind domain label sentence amount } notChecked { subject }';
const FINDINGS = `employeesChecked findings { check sentence } checks { check passed failed notChecked } notChecked { check reason count }`;

let paygraph;
beforeAll(async () => {
  paygraph = await startSample();
});
afterAll(() => paygraph.close());

async function about(user, ssn, selection) {
  return (await paygraph.data(user, `{ employee(ssn: "${ssn}") { it: ${selection} } }`)).employee.it;
}
const explain = (user, ssn, args) => about(user, ssn, `explainPay(${args}) { ${EXPLANATION} }`);
const trace = (user, ssn, period) => about(user, ssn, `tracePay(payPeriod: "${period}") { ${TRACE} }`);
const effects = (lines) => lines.map(({ label, effect }) => [label, effect]);
const stages = ({ steps }) => steps.map(({ kind, state }) => `${kind} ${state}`);

async function reconcile(user, from, to = from) {
  return (await paygraph.data(user, `{ reconcile(periods: { from: "${from}", to: "${to}" }) { ${FINDINGS} } }`))
    .reconcile;
}

/** Loads made-up records by kind. They are in office AG90/5317 unless they say otherwise. */
async function load(SSN, kinds) {
  for (const [kind, rows] of Object.entries<object[]>(kinds)) {
    await paygraph.load(
      { 'rows.csv': csv(rows.map((row) => ({ SSN, AGENCY: 'AG90', POI: '5317', ...row }))) },
      { as: kind },
    );
  }
}

/** $1,000 of gross pay and $800 of net. */
function pay(payPeriod, more = {}) {
  const deductions = {
    retirement: '8.00',
    medicareTax: '14.50',
    federalTax: '150.00',
    stateTax: '27.50',
    otherDeductions: '0.00',
  };
  return {
    payPeriod,
    histNo: 1,
    coveredPeriod: payPeriod,
    type: '01',
    grossPay: '1000.00',
    ...deductions,
    netPay: '800.00',
    ...more,
  };
}

describe('explainPay', () => {
  test.for(contract.cases.filter(({ step }) => step === 'research'))('$name', async ({ user, query, data }) => {
    expect(await paygraph.data(user, query)).toEqual(data);
  });

  test('a step increase is a rate line that cites its personnel action, and the deductions that follow', async () => {
    const { lines } = await explain('desk', ROSA, 'payPeriod: "2011-15"');
    // 80 hours at 62 cents more.
    expect(effects(lines)).toEqual([
      ['Hourly rate', '49.60'],
      ['Retirement', '-0.39'],
      ['Social Security tax', '-2.08'],
      ['Medicare tax', '-0.72'],
      ['Federal income tax', '-7.38'],
      ['Basic life insurance', '-0.30'],
      ['State income tax', '-1.86'],
    ]);
    expect(lines[0].sentence).toMatch(
      /^The hourly rate went from \$18\.59 to \$19\.21, adding \$49\.60 .* effective July 17, 2011.*\$40,083\.00\.$/,
    );
    expect(lines[1].sentence).toContain('It is 0.8% of base pay');

    const selection =
      'explainPay(payPeriod: "2011-15") { lines { evidence { screen sources { file line } personnelRecord { step } payment { netPay } } } }';
    const [rate, retirement] = (await about('desk', ROSA, selection)).lines;
    expect(rate.evidence[0]).toMatchObject({
      sources: [{ file: 'personnel.csv', line: 3 }],
      personnelRecord: { step: '02' },
      payment: null,
    });
    expect(retirement.evidence[0]).toMatchObject({
      screen: 'PQ022',
      personnelRecord: null,
      payment: { netPay: '1068.91' },
    });
  });

  test('a debit and a credit are one line, tied to the period and the timesheet that they correct', async () => {
    const { lines } = await explain('desk', ROSA, 'payPeriod: "2011-16"');
    expect(lines).toMatchObject([{ kind: 'CORRECTION', effect: '87.16', coveredPeriod: '2011-PP15' }]);
    expect(lines[0].evidence.map(({ record }) => record)).toEqual(['Timesheet', 'Payment', 'Payment']);
    expect(
      lines[0].parts.map(({ transactionCode, deduction, effect }) => [transactionCode ?? deduction, effect]),
    ).toEqual([
      ['21', '115.28'],
      ['SOCIAL_SECURITY', '-4.84'],
      ['MEDICARE', '-1.67'],
      ['FEDERAL_TAX', '-17.29'],
      ['STATE_TAX', '-4.32'],
    ]);
  });

  test('any two periods compare, in either order', async () => {
    const forth = await explain('desk', ROSA, 'payPeriod: "2011-16", comparedTo: "2011-14"');
    const back = await explain('desk', ROSA, 'payPeriod: "2011-14", comparedTo: "2011-16"');
    expect([forth.netChange, forth.unexplained, back.netChange, back.unexplained]).toEqual([
      '124.03',
      '0.00',
      '-124.03',
      '0.00',
    ]);
    expect(await explain('desk', ROSA, 'payPeriod: "2011-16", comparedTo: "2011-16"')).toMatchObject({
      netChange: '0.00',
      lines: [],
    });
  });

  test('late pay and the advance taken from it are lines of their own', async () => {
    const { lines, unexplained } = await explain('forest', DANA, 'payPeriod: "2011-16"');
    expect([...lines.map(({ kind, effect }) => [kind, effect]), unexplained]).toEqual([
      ['REGULAR_PAYMENT', '1567.33'],
      ['LATE_PAYMENT', '1567.33'],
      ['ADVANCE_RECOVERY', '-1525.00'],
      '0.00',
    ]);
  });

  test('with only payroll history, nothing is told of actions, timesheets, charges or advances', async () => {
    await paygraph.grant('payroll', { agency: 'AG', domains: ['payroll-history'] });
    const answers = [
      await explain('payroll', ROSA, 'payPeriod: "2011-15"'),
      await explain('payroll', ROSA, 'payPeriod: "2011-16"'),
      await explain('payroll', DANA, 'payPeriod: "2011-16"'),
    ];
    expect(answers.map(({ unexplained }) => unexplained)).toEqual(['0.00', '0.00', '0.00']);
    expect(JSON.stringify(answers.map(({ lines, summary }) => [lines, summary]))).not.toMatch(
      /personnel|timesheet|overtime|charge|advance/i,
    );
    expect(effects(answers[0].lines)[0]).toEqual(['Hourly rate', '49.60']);
    expect(answers[0].notChecked.map(({ reason }) => reason)).toEqual(Array(4).fill('WITHHELD'));
  });

  test('is null without payroll history', async () => {
    await paygraph.grant('keeper', { agency: 'AG90', domains: ['time-attendance'] });
    expect(await explain('keeper', ROSA, 'payPeriod: "2011-15"')).toBeNull();
  });

  test('a new garnishment and new dues are "other deductions" to a caller without their classes', async () => {
    await load('900120001', {
      payment: [
        pay('2012-01'),
        pay('2012-02', { childSupport: '150.00', unionDues: '18.00', otherDeductions: '40.00', netPay: '592.00' }),
      ],
      'debt-deduction': [{ payPeriod: '2012-02', reason: '40', amount: '40.00' }],
    });
    const open = await explain('officer', '900120001', 'payPeriod: "2012-02"');
    expect(effects(open.lines)).toEqual([
      ['Other deductions', '-40.00'],
      ['Child support and alimony', '-150.00'],
      ['Union dues', '-18.00'],
    ]);
    expect(open.lines[0].sentence).toMatch(/levy/i);
    const closed = await explain('clerk', '900120001', 'payPeriod: "2012-02"');
    expect([effects(closed.lines), closed.unexplained]).toEqual([[['Other deductions', '-208.00']], '0.00']);
    expect(JSON.stringify(closed)).not.toMatch(/child|support|union|dues|levy|debt|garnish/i);
  });

  test('a class held at only one of two offices does not make a deduction seem to stop', async () => {
    const garnished = { childSupport: '150.00', netPay: '650.00' };
    await load('900120002', { payment: [pay('2012-01', garnished), pay('2012-02', { ...garnished, POI: '0012' })] });
    await paygraph.grant('mixed', { agency: 'AG90' });
    await paygraph.grant('mixed', { agency: 'AG90', pois: ['5317'], sensitive: ALL });
    expect(await explain('mixed', '900120002', 'payPeriod: "2012-02"')).toMatchObject({
      lines: [],
      unexplained: '0.00',
    });
  });

  test('what does not add up is unexplained, on regular pay, on an award and in the charges', async () => {
    const charge = {
      transaction: '01',
      rate: '12.50',
      hoursWeek1: '40',
      hoursWeek2: '40',
      amountWeek1: '500.00',
      amountWeek2: '500.00',
    };
    await load('900120003', {
      payment: [
        pay('2013-01'),
        pay('2013-02', { netPay: '800.01' }),
        pay('2013-03'),
        pay('2013-03', { histNo: 2, type: '06', netPay: '799.98' }),
        pay('2013-04', { grossPay: '1005.00', netPay: '805.00' }),
      ],
      'appropriation-charge': [
        { payPeriod: '2013-01', ...charge },
        { payPeriod: '2013-04', ...charge },
      ],
    });
    const against = async (period) => {
      const { lines, unexplained } = await explain(
        'clerk',
        '900120003',
        `payPeriod: "${period}", comparedTo: "2013-01"`,
      );
      return [effects(lines), unexplained];
    };
    expect(await against('2013-02')).toEqual([[], '0.01']);
    expect(await against('2013-03')).toEqual([[['Cash award', '800.00']], '-0.02']);
    expect(await against('2013-04')).toEqual([[], '5.00']);
  });

  test('a figure that was not supplied is never taken for zero', async () => {
    await load('900120004', {
      payment: [
        pay('2012-01'),
        { payPeriod: '2012-02', type: '01', grossPay: '1000.00', federalTax: '160.00', netPay: '770.00' },
        { payPeriod: '2012-03', grossPay: '1000.00' },
      ],
    });
    const partial = await explain('clerk', '900120004', 'payPeriod: "2012-02"');
    expect([effects(partial.lines), partial.unexplained]).toEqual([[['Federal income tax', '-10.00']], '-20.00']);
    expect(await explain('clerk', '900120004', 'payPeriod: "2012-03"')).toBeNull();
    expect((await reconcile('clerk', '2012-02', '2012-03')).findings).toEqual([]);
  });

  test('a payroll that is not loaded is not passed off as no pay', async () => {
    const { summary, notChecked } = await explain('clerk', ROSA, 'payPeriod: "2011-17"');
    expect(summary).toMatch(/^No payments that you can see are loaded for pay period 17 of 2011/);
    expect(notChecked).toContainEqual({ subject: 'Payments', reason: 'NOT_SUPPLIED' });
    expect((await explain('clerk', DANA, 'payPeriod: "2011-15"')).summary).toMatch(/^Net pay/);
  });

  test("one agency's payment is not the whole of a period that another reports only to EHRI", async () => {
    await load('900120008', {
      payment: [pay('2012-01'), pay('2012-02')],
      'period-pay-summary': [
        { AGENCY: 'AG11', payPeriod: '2012-02', periodEnd: '2012-01-28', totalEarnings: '400.00' },
      ],
    });
    expect(await explain('root', '900120008', 'payPeriod: "2012-02"')).toBeNull();
  });

  test('Social Security tax starts again with the tax year, after the wage base', async () => {
    const taxed = { socialSecurityTax: '42.00', socialSecurityWagesYtd: '1000.00', netPay: '758.00' };
    await load('900120006', {
      payment: [pay('2011-25', { socialSecurityTax: '0', socialSecurityWagesYtd: '106800.00' }), pay('2011-26', taxed)],
    });
    const { summary } = await explain('clerk', '900120006', 'payPeriod: "2011-26"');
    expect(summary).toContain(
      'The 2011 Social Security wage base of $106,800.00 was reached, and the tax starts again',
    );
  });

  test('leave in place of work is not given as the reason', async () => {
    const worked = (payPeriod, rcdNo, transaction, hours) => ({
      payPeriod,
      rcdNo,
      transaction,
      rate: '12.50',
      hoursWeek1: hours,
      amountWeek1: hours * 12.5,
    });
    await load('900120007', {
      payment: [pay('2012-01'), pay('2012-02', { federalTax: '160.00', netPay: '790.00' })],
      'appropriation-charge': [
        worked('2012-01', 1, '01', 80),
        worked('2012-02', 1, '01', 72),
        worked('2012-02', 2, '61', 8),
      ],
    });
    const { lines, summary } = await explain('clerk', '900120007', 'payPeriod: "2012-02"');
    expect(lines.map(({ effect }) => effect)).toEqual(['-100.00', '100.00', '-10.00']);
    expect(summary).toMatch(/\$10\.00 less than in pay period 1 of 2012\. Federal income tax rose/);
  });

  test('hours are priced at the old rate, and the new rate applies to the new hours', async () => {
    const worked = (payPeriod, rate, hours, amount) => ({
      payPeriod,
      transaction: '01',
      rate,
      hoursWeek1: hours,
      amountWeek1: amount,
    });
    await load('900120005', {
      payment: [pay('2012-01'), pay('2012-02', { grossPay: '936.00', netPay: '736.00' })],
      'appropriation-charge': [worked('2012-01', '12.50', '80', '1000.00'), worked('2012-02', '13.00', '72', '936.00')],
    });
    const { lines } = await explain('clerk', '900120005', 'payPeriod: "2012-02"');
    expect(lines.map(({ kind, effect }) => [kind, effect])).toEqual([
      ['RATE', '36.00'],
      ['HOURS', '-100.00'],
    ]);
    // No personnel action is on file, so none is claimed.
    expect(lines[0].sentence).not.toMatch(/action/);
  });
});

describe('tracePay', () => {
  test('the gaining agency sees an advance, then a late payment that repays it', async () => {
    const found = await trace('forest', DANA, '2011-15');
    expect(found.status).toBe('PAID_LATE');
    expect(found.steps.filter(({ state }) => state === 'DONE')).toMatchObject([
      { kind: 'ADVANCE', amount: '1525.00', date: '2011-08-10' },
      { kind: 'TIMESHEET', payPeriod: '2011-PP16' },
      { kind: 'PAYMENT', payPeriod: '2011-PP16', amount: '42.33' },
      { kind: 'ADVANCE_RECOVERY', payPeriod: '2011-PP16', amount: '1525.00' },
    ]);
  });

  test('the losing office is answered exactly as if the gaining agency had no records', async () => {
    const twin = '900120010';
    const action = {
      lastName: "O'Neil",
      payPlan: 'GS',
      grade: '11',
      step: '01',
      title: 'Program Analyst',
      salary: '57408.00',
    };
    await load(twin, {
      personnel: [
        { ...action, effectiveDate: '2009-02-01', natureOfAction: '101' },
        { ...action, effectiveDate: '2011-07-16', natureOfAction: '352' },
      ],
    });
    for (const period of ['2011-15', '2011-16'])
      expect(await trace('desk', DANA, period)).toEqual(await trace('desk', twin, period));
    const found = await trace('desk', DANA, '2011-15');
    expect(found).toMatchObject({ status: 'NOT_ON_ROLLS', notChecked: [{ reason: 'PARTIAL_VIEW' }] });
    const all = [
      found,
      await explain('desk', DANA, 'payPeriod: "2011-15"'),
      await explain('desk', DANA, 'payPeriod: "2011-16"'),
      (await about('desk', DANA, `timeline { ${TIMELINE} }`)).nodes,
    ];
    expect(JSON.stringify(all)).not.toMatch(/AG11|5016|1,?525|42\.33|advance|late pay|Management/i);
    expect((await trace('forest', DANA, '2011-14')).status).toBe('NOT_ON_ROLLS');
  });

  test('a withheld part is not checked, rather than absent', async () => {
    await paygraph.grant('forest-time', { agency: 'AG11', domains: ['time-attendance'] });
    const found = await trace('forest-time', DANA, '2011-15');
    expect(found.status).toBe('NOT_CHECKED');
    expect(stages(found)).toEqual([
      'ADVANCE NOT_CHECKED',
      'PAYMENT NOT_CHECKED',
      'MANUAL_PAYMENT NOT_CHECKED',
      'REPLACEMENT NOT_CHECKED',
      'TIMESHEET DONE',
    ]);
  });

  test('a hold for a debt shows only with its class, and is otherwise told like any pay', async () => {
    await load('900120011', {
      payment: [pay('2012-05', { specialPaymentCase: 'I' })],
      'indebtedness-case': [{ establishedOn: '2012-03-01', allDebtsRecorded: 'N' }],
      'captured-payment': [{ payPeriod: '2012-05', type: '01', amount: '800.00' }],
    });
    await load('900120012', { payment: [pay('2012-05')] });
    const open = await trace('officer', '900120011', '2012-05');
    expect([open.status, open.summary]).toEqual([
      'HELD',
      expect.stringMatching(/\$800\.00 was held .* has not been released/),
    ]);
    for (const selection of [`tracePay(payPeriod: "2012-05") { ${TRACE} }`, `timeline { ${TIMELINE} }`]) {
      expect(await about('clerk', '900120011', selection)).toEqual(await about('clerk', '900120012', selection));
    }
    expect(stages(await trace('clerk', '900120011', '2012-05'))).toContain('HOLD NOT_CHECKED');
  });

  test('says why there is no pay, and only where the records can tell', async () => {
    const sheet = (payPeriod, more) => ({ payPeriod, totalHours: '80', ...more });
    await load('900120013', {
      personnel: [{ effectiveDate: '2010-01-03', natureOfAction: '101', lastName: 'Ash' }],
      timesheet: [sheet('2014-01', { rejected: 'Y' }), sheet('2014-02', { totalHours: '0' }), sheet('2014-03')],
      'manual-payment': [
        { receivedOn: '2014-04-01', payPeriod: '2014-05', completedOn: '2014-04-04', scheduleNumber: 'M1' },
      ],
    });
    const periods = ['2014-01', '2014-02', '2014-03', '2014-04', '2014-05'];
    await load('900120014', {
      payment: periods.map((each) => pay(each)),
      timesheet: periods.map((each) => sheet(each)),
    });
    const statuses = [...periods, '2014-06', '2199-01'].map(
      async (period) => (await trace('clerk', '900120013', period)).status,
    );
    expect(await Promise.all(statuses)).toEqual([
      'TIMESHEET_REJECTED',
      'NO_HOURS',
      'UNPAID',
      'TIMESHEET_MISSING',
      'PAID_MANUALLY',
      'NOT_CHECKED',
      'NOT_YET_DUE',
    ]);
    // One office cannot tell a missing timesheet from a reassignment.
    expect((await trace('desk', '900120013', '2014-04')).status).toBe('NOT_FOUND');
  });

  test('what befalls a later deposit that carries a correction does not unpay the period corrected', async () => {
    const side = (histNo, debitOrCredit, netPay) => ({
      payPeriod: '2018-02',
      histNo,
      coveredPeriod: '2018-01',
      type: '02',
      debitOrCredit,
      netPay,
    });
    await load('900120017', {
      payment: [pay('2018-01'), pay('2018-02'), side(2, '2', '850.00'), side(3, '1', '-800.00')],
      'transmittal-item': [
        {
          payPeriod: '2018-02',
          fileNo: 901,
          line: 1,
          format: 'nacha',
          kind: 'deposit',
          amount: '850.00',
          returnReason: 'R02',
        },
      ],
    });
    const traces = await Promise.all(['2018-01', '2018-02'].map((period) => trace('clerk', '900120017', period)));
    expect(traces.map(({ status }) => status)).toEqual(['PAID', 'RETURNED']);
    expect(traces[0].summary).toContain('was recomputed in pay period 2 of 2018, adding $50.00 to net pay.');
  });

  test('follows pay to the bank, back, and to its replacement', async () => {
    const sent = (payPeriod, line, more) => ({
      payPeriod,
      fileNo: 900,
      line,
      format: 'nacha',
      kind: 'deposit',
      amount: '800.00',
      scheduleNumber: '5BA011',
      ...more,
    });
    await load('900120015', {
      payment: [
        pay('2015-01'),
        pay('2015-02'),
        pay('2015-03'),
        pay('2015-04'),
        pay('2015-05', { allotment: '50.00', netPay: '750.00' }),
      ],
      'transmittal-item': [
        sent('2015-01', 1),
        sent('2015-02', 2, { returnReason: 'R03', returnedOn: '2015-02-23' }),
        sent('2015-03', 3, { returnReason: 'R02' }),
        sent('2015-04', 4, { amount: '800.01' }),
        sent('2015-05', 5, { amount: '750.00' }),
        sent('2015-05', 6, { amount: '50.00', returnReason: 'R02' }),
      ],
      recertification: [
        { payPeriod: '2015-03', amount: '800.00', paymentStatus: 'D', replacementIssuedOn: '2015-03-16' },
      ],
    });
    const traces = await Promise.all(
      ['2015-01', '2015-02', '2015-03', '2015-05'].map((period) => trace('clerk', '900120015', period)),
    );
    expect(traces.map(({ status }) => status)).toEqual(['PAID', 'RETURNED', 'REPLACED', 'PAID']);
    expect(traces[0].summary).toContain('A deposit of $800.00 was sent to the bank on schedule 5BA011.');
    expect(traces[1].summary).toMatch(/returned by the bank on February 23, 2015.*R03/);
    expect((await reconcile('clerk', '2015-01', '2015-05')).findings).toEqual([
      {
        check: 'SENT_PAY',
        sentence:
          'In pay period 4 of 2015, the money sent came to $800.01: $0.01 more than the net pay computed, $800.00.',
      },
    ]);
  });
});

test('an EHRI summary stands in for a period without payments, and is never added to one', async () => {
  const summary = (payPeriod, periodEnd) => ({ payPeriod, periodEnd, totalEarnings: '1000.00' });
  await load('900120016', {
    payment: [pay('2012-01'), pay('2012-02')],
    'period-pay-summary': [summary('2012-02', '2012-01-28'), summary('2012-03', '2012-02-11')],
  });
  expect(await explain('clerk', '900120016', 'payPeriod: "2012-02"')).toMatchObject({
    netPay: '800.00',
    netChange: '0.00',
  });
  expect(await explain('clerk', '900120016', 'payPeriod: "2012-03"')).toBeNull();
  expect((await trace('clerk', '900120016', '2012-02')).steps.filter(({ kind }) => kind === 'PAYMENT')).toHaveLength(1);
  expect((await trace('clerk', '900120016', '2012-03')).status).toBe('REPORTED_PAID');
  expect((await about('clerk', '900120016', `timeline { ${TIMELINE} }`)).nodes.map(({ kind }) => kind)).toEqual([
    'PAY_SUMMARY',
    'PAYMENT',
    'PAYMENT',
  ]);
});

test('amounts and rates are spelled exactly', () => {
  const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  const share = new Intl.NumberFormat('en-US', { style: 'percent', maximumFractionDigits: 2, useGrouping: false });
  const spelled = fc.property(fc.nat(2_000_000_000), fc.nat(20_000), (cents, points) => {
    expect([dollars(BigInt(cents)), percent((points / 10_000).toFixed(4))]).toEqual([
      money.format(cents / 100),
      share.format(points / 10_000),
    ]);
  });
  fc.assert(spelled, { seed: 4, numRuns: 300 });
});

describe('timeline', () => {
  test('puts the domains in one order, latest first', async () => {
    const { nodes } = await about('root', DANA, `timeline(from: "2011-07-16") { ${TIMELINE} }`);
    expect(nodes.map(({ date, kind }) => `${date} ${kind}`)).toEqual([
      '2011-08-25 ADVANCE_RECOVERY',
      '2011-08-25 PAYMENT',
      '2011-08-25 PAYMENT',
      '2011-08-13 TIMESHEET',
      '2011-08-13 TIMESHEET',
      '2011-08-10 ADVANCE',
      '2011-07-28 PAYMENT',
      '2011-07-17 PERSONNEL_ACTION',
      '2011-07-16 TIMESHEET',
      '2011-07-16 PERSONNEL_ACTION',
    ]);
  });

  test('pages without skipping or repeating events of one day', async () => {
    const whole = await about('root', DANA, 'timeline { totalCount nodes { sentence } }');
    const paged = [];
    for (let after = null, more = true; more; ) {
      const page = await about(
        'root',
        DANA,
        `timeline(first: 2, after: ${JSON.stringify(after)}) { nodes { sentence } pageInfo { hasNextPage endCursor } }`,
      );
      paged.push(...page.nodes);
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
    }
    expect([paged, whole.totalCount]).toEqual([whole.nodes, 11]);
  });

  test('shows only the domains that are open, and names the rest', async () => {
    await paygraph.grant('hr', { agency: 'AG90', domains: ['personnel'] });
    const { nodes, notChecked } = await about(
      'hr',
      ROSA,
      `timeline(kinds: [PERSONNEL_ACTION, PAYMENT]) { ${TIMELINE} }`,
    );
    expect(nodes.map(({ domain }) => domain)).toEqual(['personnel', 'personnel']);
    expect(nodes[0].sentence).toMatch(/from \$38,790\.00 to \$40,083\.00/);
    expect(notChecked).toEqual([{ subject: 'Payment events' }]);
  });
});

describe('reconcile', () => {
  test.for(['root', 'desk', 'clerk', 'forest'])(
    'the sample adds up for %s, and what it lacks is not checked',
    async (user) => {
      const { findings, checks, notChecked } = await reconcile(user, '2011-14', '2011-16');
      expect(findings).toEqual([]);
      expect(checks.find(({ check }) => check === 'NET_PAY')).toMatchObject({
        passed: { root: 14, desk: 6, clerk: 9, forest: 5 }[user],
        notChecked: 0,
      });
      expect(notChecked).toContainEqual(expect.objectContaining({ check: 'LEAVE', reason: 'NOT_SUPPLIED' }));
    },
  );

  test('a caller without a grant checks nobody', async () => {
    expect(await reconcile('nobody', '2011-14', '2011-16')).toMatchObject({
      employeesChecked: 0,
      findings: [],
      notChecked: [],
    });
  });

  test('a correction filed under a former office is no fault for the new one', async () => {
    const moved = { POI: '0012' };
    await load('900120020', {
      personnel: [
        { effectiveDate: '2010-01-03', natureOfAction: '101' },
        { ...moved, effectiveDate: '2016-03-06', natureOfAction: '721' },
      ],
      payment: [
        pay('2016-06', { ...moved, grossPayYtd: '7000.00' }),
        pay('2016-07', { ...moved, grossPayYtd: '9000.00' }),
        pay('2016-07', { histNo: 2, coveredPeriod: '2016-04', grossPayYtd: '8000.00' }),
      ],
    });
    await paygraph.grant('new-office', { agency: 'AG90', pois: ['0012'] });
    const partial = await reconcile('new-office', '2016-07');
    expect(partial.findings).toEqual([]);
    expect(partial.notChecked).toContainEqual(
      expect.objectContaining({ check: 'YEAR_TO_DATE', reason: 'PARTIAL_VIEW' }),
    );
    expect((await reconcile('clerk', '2016-07')).checks).toContainEqual(
      expect.objectContaining({ check: 'YEAR_TO_DATE', passed: 1, failed: 0 }),
    );
  });

  test('a page stops when it has read its fill, and the next goes on from there', async () => {
    const rows = Array.from({ length: 400 }, (_, index) => ({
      SSN: 900130000 + index,
      AGENCY: 'AG77',
      ...pay('2020-01'),
    }));
    await paygraph.load({ 'rows.csv': csv(rows) }, { as: 'payment' });
    const page = async (after) => {
      const args = `periods: { from: "2020-01", to: "2020-26" }, agency: "AG77", checks: [NET_PAY], after: ${JSON.stringify(after)}`;
      return (await paygraph.data('root', `{ reconcile(${args}) { checks { passed } pageInfo { endCursor } } }`))
        .reconcile;
    };
    const first = await page(null);
    // 10,000 divided by 26 periods.
    expect(first.checks).toEqual([{ passed: 384 }]);
    expect(await page(first.pageInfo.endCursor)).toEqual({ checks: [{ passed: 16 }], pageInfo: { endCursor: null } });
  });

  test('a double payment is found across periods, and a reversed or split one is not', async () => {
    const again = (payPeriod, coveredPeriod, more) => pay(payPeriod, { histNo: 2, coveredPeriod, ...more });
    const credit = { type: '02', debitOrCredit: '1', histNo: 3 };
    await load('900120021', {
      payment: [
        ...['2017-01', '2017-02', '2017-09'].map((period) => pay(period)),
        again('2017-09', '2017-01'),
        again('2017-02', '2017-02'),
        again('2017-10', '2017-02', credit),
        pay('2017-03', { splitTimesheet: 'Y' }),
        again('2017-03', '2017-03', { splitTimesheet: 'Y' }),
      ],
    });
    const doubles = async (from, to) =>
      (await reconcile('clerk', from, to)).findings.filter(({ check }) => check === 'DOUBLE_PAYMENT');
    expect(await doubles('2017-01', '2017-03')).toEqual([]);
    expect(await doubles('2017-09', '2017-09')).toMatchObject([
      { sentence: expect.stringMatching(/^Regular pay for pay period 1 of 2017 was paid twice/) },
    ]);
  });

  const one = 'periods: { from: "2011-14" }';
  test.for([
    ['periods: { from: "2011-01", to: "2012-02" }', 'LIMIT_EXCEEDED', /28 pay periods, and 27/],
    ['periods: { from: "2011-16", to: "2011-14" }', 'BAD_USER_INPUT', /Swap/],
    [`${one}, first: 1001`, 'LIMIT_EXCEEDED', /1000/],
    [`${one}, first: 0`, 'BAD_USER_INPUT', /1 to 1000/],
    [`${one}, after: "nonsense"`, 'BAD_USER_INPUT', /not a cursor/],
    [`${one}, employeeId: "900110001"`, 'BAD_USER_INPUT', /not an employee's id/],
    [`${one}, checks: []`, 'BAD_USER_INPUT', /at least one/],
  ] as const)('refuses %s', async ([args, code, message]) => {
    const { errors } = await paygraph.ask('clerk', `{ reconcile(${args}) { employeesChecked } }`);
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code } }]);
  });

  test('aliases cannot multiply its work', async () => {
    const { errors } = await paygraph.ask(
      'clerk',
      `{ ${[...'abcd'].map((alias) => `${alias}: reconcile(${one}) { employeesChecked }`).join(' ')} }`,
    );
    expect(errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);
  });
});
