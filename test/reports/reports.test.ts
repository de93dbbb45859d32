import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packagePath } from '../../db/package-path.ts';
import { contract, csv } from '../support/files.ts';
import { ALL, startSample } from '../support/paygraph.ts';
import { reportsOf, sum, where } from './ask.ts';

let paygraph;
const { report, rows, refusal, run, runRefusal } = reportsOf(() => paygraph);
const ROSA = where('employee.lastName', 'EQ', 'munoz');

// Department ZZ: twelve people in office 1000 earn 100 to 1200, three in office 2000 earn 1300 to 1500.
const staff = Array.from({ length: 15 }, (_, index) => ({
  SSN: 900220001 + index,
  AGENCY: 'ZZ22',
  POI: index < 12 ? '1000' : '2000',
}));

beforeAll(async () => {
  paygraph = await startSample();
  const pay = staff.map((person, index) => ({
    ...person,
    'PAY PERIOD': '2011-PP16',
    type: '01',
    grossPay: 100 * (index + 1),
    tips: index === 0 ? '7.00' : '',
    childSupport: index < 2 ? '50.00' : '',
  }));
  const calendar = ['2011-PP19', '2011-PP20', '2011-PP25', '2011-PP26', '2012-PP01', '2016-PP26'].map((period) => ({
    SSN: 900330001,
    AGENCY: 'YY33',
    POI: '0001',
    'PAY PERIOD': period,
    grossPay: '9999999999999.99',
  }));
  await paygraph.load({ 'pay.csv': csv([...pay, ...calendar]) }, { as: 'payment' });
  const positions = staff.map((person, index) => ({
    ...person,
    'EFFECTIVE DATE': '2010-01-03',
    lastName: `Staff${index}`,
    grade: '05',
  }));
  // One of office 2000 has since been promoted by office 1000.
  const promotion = { ...staff[14], POI: '1000', 'EFFECTIVE DATE': '2011-01-02', natureOfAction: '702', grade: '13' };
  await paygraph.load({ 'personnel.csv': csv([...positions, promotion]) }, { as: 'personnel' });

  for (const [user, grant] of [
    ['mixed', { agency: 'AG90', sensitive: ALL }],
    ['mixed', { agency: 'AG11' }],
    ['analyst', { agency: 'ZZ22', summaryOnly: true, sensitive: ALL }],
    ['insider', { agency: 'ZZ22', summaryOnly: true }],
    ['insider', { agency: 'ZZ22', pois: ['2000'] }],
    ['neighbor', { agency: 'ZZ22', summaryOnly: true }],
    ['neighbor', { agency: 'ZZ22', pois: ['1000'] }],
    ['paymaster', { agency: 'AG90', domains: ['payroll-history'] }],
    ['half', { agency: 'ZZ22', domains: ['payroll-history'] }],
    ['half', { agency: 'ZZ22', domains: ['personnel'], summaryOnly: true }],
  ])
    await paygraph.grant(user, grant);
});
afterAll(() => paygraph.close());

test.for(contract.cases.filter(({ step }) => step === 'reports'))('$name', async ({ user, query, data }) => {
  expect(await paygraph.data(user, query)).toEqual(data);
});

test("the manual's examples run", async () => {
  const examples = [...readFileSync(packagePath('docs', 'reports.md'), 'utf8').matchAll(/```graphql\n(.*?)```/gs)];
  const [{ report: totals }, { saveReport }] = await Promise.all(
    examples.map(([, query]) => paygraph.data('forest', query)),
  );
  expect(totals.rows).toContainEqual(['2011', '11', '1', '4401.60']);
  expect((await run('forest', saveReport.id)).rows).toContainEqual(["O'Neil, Dana", '42.33']);
  await paygraph.data('forest', `mutation { deleteSavedReport(id: "${saveReport.id}") }`);
});

describe('a spec', () => {
  test('lists rows with typed columns, the name, and the position at the time', async () => {
    const columns = [
      'employee.name',
      'payPeriod',
      'type',
      'type.meaning',
      'position.step',
      'position.series',
      'netPay',
    ];
    const answer = await report('desk', {
      record: 'Payment',
      columns,
      where: [ROSA, where('histNo', 'EQ', '1')],
      orderBy: ['payPeriod'],
    });
    expect(answer.columns.map(({ type }) => type)).toEqual(['TEXT', 'PERIOD', 'CODE', 'TEXT', 'TEXT', 'CODE', 'MONEY']);
    expect(answer.rows).toEqual([
      ['Muñoz, Rosa E', '2011-PP14', '01', 'Regular T&A', '01', '0525', '1032.04'],
      ['Muñoz, Rosa E', '2011-PP15', '01', 'Regular T&A', '02', '0525', '1068.91'],
      ['Muñoz, Rosa E', '2011-PP16', '01', 'Regular T&A', '02', '0525', '1068.91'],
    ]);
  });

  test("reaches a detail's parent", async () => {
    const spec = {
      record: 'AppropriationCharge',
      groupBy: ['payment.debitOrCredit'],
      measures: [sum('amount')],
      where: [ROSA],
    };
    expect(await rows('desk', spec)).toEqual([
      ['0', '4560.80'],
      ['1', '-1536.80'],
      ['2', '1652.08'],
    ]);
  });

  test('puts a period in the tax year of its payday and the fiscal year of its end', async () => {
    const columns = ['payPeriod', 'periodEnd', 'officialPayday', 'taxYear', 'quarter', 'fiscalYear', 'fiscalQuarter'];
    const of = (...more) =>
      rows('root', {
        record: 'Payment',
        columns,
        where: [where('agency', 'EQ', 'yy33'), ...more],
        orderBy: ['payPeriod'],
      });
    const all = [
      ['2011-PP19', '2011-09-24', '2011-10-06', '2011', '4', '2011', '4'],
      ['2011-PP20', '2011-10-08', '2011-10-20', '2011', '4', '2012', '1'],
      ['2011-PP25', '2011-12-17', '2011-12-29', '2011', '4', '2012', '1'],
      ['2011-PP26', '2011-12-31', '2012-01-12', '2012', '1', '2012', '1'],
      ['2012-PP01', '2012-01-14', '2012-01-26', '2012', '1', '2012', '2'],
      ['2016-PP26', '2017-01-07', '2017-01-19', '2017', '1', '2017', '2'],
    ];
    expect(await of()).toEqual(all);
    expect(await of(where('taxYear', 'EQ', '2012'))).toEqual(all.slice(3, 5));
    expect(await of(where('fiscalYear', 'BETWEEN', '2012', '2016'))).toEqual(all.slice(1, 5));
    expect(await of(where('payPeriod', 'EQ', 'latest'))).toEqual(all.slice(5));
  });

  test('sums exactly, and keeps not supplied apart from zero', async () => {
    const measures = [sum('grossPay'), { fn: 'AVG', field: 'grossPay' }, sum('tips'), { fn: 'COUNT', field: 'tips' }];
    expect(await rows('root', { record: 'Payment', measures, where: [where('agency', 'EQ', 'YY33')] })).toEqual([
      ['59999999999999.94', '9999999999999.99', null, '0'],
    ]);
  });

  test('sorts groups by a measure, and names without regard to case or accents', async () => {
    const spec = { record: 'Payment', groupBy: ['poi'], measures: [{ ...sum('netPay'), as: 'net' }, sum('grossPay')] };
    for (const name of ['-net', '-sum(grossPay)', '-grossPay']) {
      expect((await rows('clerk', { ...spec, orderBy: [name] })).map(([poi]) => poi)).toEqual(['5317', '0012']);
    }
    const names = {
      record: 'Payment',
      groupBy: ['employee.lastName'],
      where: [where('employee.name', 'STARTS_WITH', 'o neil, d')],
    };
    expect(await rows('desk', names)).toEqual([["O'Neil"]]);
  });

  test('pages without skipping or repeating, though the order has ties', async () => {
    const spec = { record: 'Payment', columns: ['employee.id', 'payPeriod', 'histNo'], orderBy: ['type'] };
    const whole = await report('root', spec);
    const seen = [];
    for (
      let page = { pageInfo: { hasNextPage: true, endCursor: null }, rows: [] };
      page.pageInfo.hasNextPage;
      seen.push(...page.rows)
    ) {
      page = await report('root', spec, { first: 7, after: page.pageInfo.endCursor });
    }
    expect(seen).toEqual(whole.rows);
    expect(new Set(seen.map(String)).size).toBe(whole.totalCount);
    expect(await refusal('root', { ...spec, orderBy: [] }, { after: whole.pageInfo.endCursor })).toContain(
      'not a cursor of this report',
    );
    expect(await refusal('root', spec, { first: 1001 })).toMatch(/^LIMIT_EXCEEDED/);
  });

  test.for([
    [{ record: 'Paymnt' }, 'Did you mean Payment?'],
    [{ columns: ['grosPay'] }, 'Did you mean grossPay?'],
    [{ groupBy: ['grade'] }, 'Did you mean position.grade?'],
    [{ columns: ['HITS-WAGES'] }, 'Did you mean medicareWages?'],
    [{ columns: ['netPay" FROM x; --'] }, 'has no field'],
    [{ columns: ['constructor'] }, 'has no field'],
    [{ measures: [sum('netPay')], orderBy: ['sum(netPai)'] }, 'Did you mean sum(netPay)?'],
    [{ measures: [sum('type')] }, 'SUM does not apply to type'],
    [{ measures: [{ fn: 'SUM' }] }, 'SUM needs a field'],
    [{ measures: [sum('netPay'), sum('netPay')] }, 'two columns named sum(netPay)'],
    [{ columns: ['poi'], groupBy: ['poi'] }, 'Move the columns'],
    [{ where: [where('netPay', 'GT', 'lots')] }, 'A value for netPay cannot be read'],
    [{ where: [where('netPay', 'BETWEEN', '1')] }, 'BETWEEN takes two values'],
    [{ where: [where('payPeriod', 'BETWEEN', '2011-16', '2011-14')] }, 'Swap the two'],
    [{ where: [where('payPeriod', 'EQ', '2011-27')] }, '2011 has 26 pay periods'],
    [{ where: [where('type', 'STARTS_WITH', '\0')] }, 'broken character'],
    [{ record: 'Roster' }, 'Add a condition on payPeriod'],
  ])('%j is refused: %s', async ([spec, words]) => {
    const answer = await refusal('clerk', { record: 'Payment', ...(spec as object) });
    expect(answer).toMatch(/^BAD_USER_INPUT/);
    expect(answer).toContain(words);
  });

  test('takes a value as text, never as SQL or a pattern', async () => {
    for (const condition of [where('type', 'EQ', "01' OR '1'='1"), where('type', 'STARTS_WITH', '%')]) {
      expect(await rows('root', { record: 'Payment', columns: ['type'], where: [condition] })).toEqual([]);
    }
  });

  test('may use every field that the catalog lists', { timeout: 120_000 }, async () => {
    const { reportRecords } = await paygraph.data('root', '{ reportRecords { name } }');
    expect(reportRecords.length).toBeGreaterThan(40);
    for (const { name: record } of reportRecords) {
      const query = 'query ($record: String!) { reportRecord(name: $record) { fields { name } } }';
      const names = (await paygraph.data('root', query, { record })).reportRecord.fields.map(({ name }) => name);
      // Every record links to the same fields, so one record tries them all.
      const tried = names.filter(
        (name) => record === 'AppropriationCharge' || !/^(position|payment)\.(?!grade$|type$)/.test(name),
      );
      for (let start = 0; start < tried.length; start += 500) {
        const spec = {
          record,
          columns: tried.slice(start, start + 500),
          where: record === 'Roster' ? [where('payPeriod', 'EQ', '2011-16')] : [],
        };
        const { report } = await paygraph.data(
          'root',
          'query ($spec: ReportSpec!) { report(spec: $spec, first: 1) { rows } }',
          { spec },
        );
        for (const row of report.rows) expect(row).toHaveLength(spec.columns.length);
      }
    }
  });
});

describe('a withheld field', () => {
  const uses = (field: string) =>
    [
      { columns: [field] },
      { columns: ['netPay'], where: [where(field, 'IS_NULL')] },
      { columns: ['netPay'], orderBy: [field] },
      { groupBy: [field] },
      { measures: [{ fn: 'COUNT', field }] },
    ].map((spec) => ({ record: 'Payment', ...spec }));

  test.for([
    ['clerk', 'childSupport'],
    ['clerk', 'employee.ssn'],
    ['clerk', 'sex.meaning'],
    ['paymaster', 'position.grade'],
  ])('cannot be selected, filtered, sorted, grouped or measured: %s, %s', async ([user, field]) => {
    for (const spec of uses(field)) {
      for (const omitWithheld of [false, true]) {
        expect(await refusal(user, { ...spec, omitWithheld })).toMatch(`FORBIDDEN: ${field} is withheld from you`);
      }
    }
  });

  test('held in one agency is refused across two, and covers only that one when narrowed', async () => {
    for (const spec of uses('childSupport')) {
      expect(await refusal('mixed', spec)).toMatch(
        /^FORBIDDEN: childSupport is withheld from you in all or part of AG11/,
      );
      const expected = await rows('officer', spec);
      const omitted = await report('mixed', { ...spec, omitWithheld: true });
      expect(omitted).toMatchObject({
        rows: expected,
        notes: [expect.stringContaining('AG11. Those rows are left out')],
      });
      for (const narrowing of [where('agency', 'EQ', 'AG90'), where('agency', 'NE', 'AG11')]) {
        expect(await report('mixed', { ...spec, where: [...(spec.where ?? []), narrowing] })).toMatchObject({
          rows: expected,
          notes: [],
        });
      }
    }
    const bySsn = {
      record: 'Payment',
      columns: ['netPay'],
      omitWithheld: true,
      where: [where('employee.ssn', 'STARTS_WITH', '900110004')],
    };
    expect(await rows('mixed', bySsn)).toEqual([]);
    expect(await rows('root', bySsn)).not.toEqual([]);
  });

  test('is left out of a default list, which says so', async () => {
    const { columns, notes } = await report('clerk', { record: 'Payment' });
    expect(columns.map(({ name }) => name)).toContain('netPay');
    expect(columns.map(({ name }) => name)).not.toContain('childSupport');
    expect(notes).toEqual([expect.stringContaining('childSupport')]);
  });

  test('or record is marked in the catalog', async () => {
    const access = async (user: string, name: string, field: string) => {
      const { reportRecord } = await paygraph.data(
        user,
        `{ reportRecord(name: "${name}") { access fields { name access } } }`,
      );
      return [reportRecord.access, reportRecord.fields.find((each) => each.name === field).access];
    };
    expect(await access('clerk', 'Payment', 'childSupport')).toEqual(['ALL', 'NONE']);
    expect(await access('mixed', 'Payment', 'childSupport')).toEqual(['ALL', 'PART']);
    expect(await access('analyst', 'Payment', 'employee.name')).toEqual(['SUMMARY', 'NONE']);
    expect(await access('clerk', 'DebtDeduction', 'agency')).toEqual(['NONE', 'NONE']);
    expect(await refusal('clerk', { record: 'DebtDeduction', measures: [{ fn: 'COUNT' }] })).toMatch(/^FORBIDDEN/);
  });

  test("another agency's rows, and any rows without a grant, are simply absent", async () => {
    const spec = { record: 'Payment', columns: ['netPay'], where: [ROSA] };
    expect(await report('forest', spec)).toEqual(
      await report('forest', { ...spec, where: [where('employee.lastName', 'EQ', 'Nobody')] }),
    );
    expect(await report('nobody', spec)).toMatchObject({ rows: [], totalCount: 0 });
  });
});

describe('a summary-only grant', () => {
  const totals = { record: 'Payment', measures: [{ fn: 'EMPLOYEES' }, sum('grossPay')] };

  test('gives no group of fewer than ten people, and does not count it', async () => {
    expect(await report('analyst', { ...totals, groupBy: ['poi'] })).toMatchObject({
      rows: [['1000', '12', '7800.00']],
      totalCount: 1,
      notes: [expect.stringContaining('10 people or more')],
    });
    expect(await rows('analyst', { ...totals, where: [where('grossPay', 'LE', '1000')] })).toEqual([['10', '5500.00']]);
    expect(await rows('analyst', { ...totals, where: [where('grossPay', 'LE', '900')] })).toEqual([]);
    expect(await rows('analyst', { ...totals, where: [where('grossPay', 'LE', '1')] })).toEqual([]);
    expect(await rows('analyst', { record: 'Payment', groupBy: ['grossPay'] })).toEqual([]);
  });

  test('gives no figure that fewer than ten people supplied', async () => {
    const measures = [
      { fn: 'COUNT' },
      sum('tips'),
      { fn: 'AVG', field: 'childSupport' },
      { fn: 'COUNT', field: 'childSupport' },
    ];
    expect(await rows('analyst', { record: 'Payment', measures })).toEqual([['15', null, null, null]]);
  });

  test.for([
    { record: 'Payment', columns: ['grossPay'] },
    { record: 'Payment' },
    { record: 'Payment', measures: [{ fn: 'MAX', field: 'grossPay' }] },
    { record: 'Payment', measures: [{ fn: 'MIN', field: 'grossPay' }], omitWithheld: true },
    { ...totals, groupBy: ['employee.id'] },
    { ...totals, where: [where('employee.lastName', 'NE', 'Staff3')] },
    { ...totals, where: [where('position.lastName', 'NE', 'Staff3')] },
    { ...totals, where: [where('payeeName', 'NE', 'Staff3')] },
  ])('refuses %j', async (spec) => {
    expect(await refusal('analyst', spec)).toMatch(/^FORBIDDEN: You may see only summaries of ZZ22/);
  });

  test('beside a full grant, lets no small remainder be found by subtraction', async () => {
    expect(await rows('insider', { ...totals, groupBy: ['poi'] })).toEqual([
      ['1000', '12', '7800.00'],
      ['2000', '3', '4200.00'],
    ]);
    expect(await rows('insider', totals)).toEqual([['15', '12000.00']]);
    expect(await rows('neighbor', totals)).toEqual([['12', '7800.00']]);
    expect(await report('insider', { record: 'Payment', columns: ['grossPay'], orderBy: ['grossPay'] })).toMatchObject({
      rows: [['1300.00'], ['1400.00'], ['1500.00']],
      notes: [expect.stringContaining('only summaries')],
    });
    const least = { record: 'Payment', measures: [{ fn: 'MIN', field: 'grossPay' }] };
    expect(await refusal('insider', least)).toMatch(/^FORBIDDEN/);
    expect(await rows('insider', { ...least, where: [where('poi', 'EQ', '2000')] })).toEqual([['1300.00']]);
  });

  test('cannot be joined to rows seen in detail to get at one person', async () => {
    const spec = { ...totals, groupBy: ['position.grade'], where: [where('grossPay', 'EQ', '1500')] };
    expect(await rows('root', spec)).toEqual([['13', '1', '1500.00']]);
    expect(await rows('insider', spec)).toEqual([['05', '1', '1500.00']]);
    expect(await rows('half', spec)).toEqual([]);
    expect(await rows('half', { ...spec, where: [] })).toEqual([['05', '14', '10500.00']]);
  });
});

describe('a saved report', () => {
  const spec = { record: 'Payment', groupBy: ['poi'], measures: [sum('grossPay')] };
  const SAVE = 'mutation ($report: SavedReportInput!) { saveReport(report: $report) { id } }';
  const save = async (user: string, report: object) =>
    (await paygraph.data(user, SAVE, { report: { spec, ...report } })).saveReport.id;
  const saveError = async (user: string, report: object) =>
    (await paygraph.ask(user, SAVE, { report: { spec, ...report } })).errors?.[0].message;
  const listed = async (user: string) =>
    (await paygraph.data(user, '{ savedReports { name owner mine } }')).savedReports;

  test('is private until shared, then runs with the grants of whoever runs it', async () => {
    const id = await save('clerk', { name: 'By office' });
    const unknown = await runRefusal('desk', '00000000-0000-4000-8000-000000000000');
    expect(await listed('desk')).toEqual([]);
    expect(await runRefusal('desk', id)).toBe(unknown);

    expect(await save('clerk', { id, name: 'Gross by office', shared: true })).toBe(id);
    expect(await listed('desk')).toEqual([{ name: 'Gross by office', owner: 'clerk', mine: false }]);
    expect((await run('clerk', id)).rows).toEqual([
      ['0012', '5457.60'],
      ['5317', '6876.88'],
    ]);
    expect((await run('desk', id)).rows).toEqual([['5317', '6876.88']]);
    for (const stranger of ['forest', 'nobody']) {
      expect(await listed(stranger)).toEqual([]);
      expect(await runRefusal(stranger, id)).toBe(unknown);
    }

    const remove = (user: string) => paygraph.ask(user, `mutation { deleteSavedReport(id: "${id}") }`);
    expect(await saveError('desk', { id, name: 'Mine now' })).toContain('Only its owner');
    expect((await remove('desk')).errors[0].message).toContain('Only its owner');
    expect((await remove('clerk')).data).toEqual({ deleteSavedReport: id });
    expect(await listed('clerk')).toEqual([]);
  });

  test("does not lend its owner's classes", async () => {
    const id = await save('officer', {
      name: 'Support',
      shared: true,
      spec: { ...spec, measures: [sum('childSupport')] },
    });
    expect(await runRefusal('clerk', id)).toMatch(/^FORBIDDEN: childSupport/);
    expect(await saveError('officer', { name: 'Support' })).toContain('You have a report of this name');
  });

  test.for([
    [{ name: ' ' }, 'Name the report'],
    [{ name: 'For 900-11-0001' }, 'could be an SSN'],
    [{ name: 'a', spec: { record: 'Payment', columns: ['netPai'] } }, 'Did you mean netPay?'],
    [
      { name: 'a', spec: { ...spec, where: [where('employee.ssn', 'EQ', '900110001')] } },
      'may not hold a value of employee.ssn',
    ],
    [{ name: 'a', shared: true, spec: { ...spec, where: [ROSA] } }, 'A shared report may not hold'],
  ])('%j is refused', async ([report, words]) => {
    expect(await saveError('officer', report as object)).toContain(words);
  });
});
