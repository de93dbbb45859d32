import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { undoImport } from '../../db/import/undo-import.ts';
import { csv } from '../support/files.ts';
import { ALL, startSample } from '../support/paygraph.ts';
import {
  at,
  DANA,
  ebcdic,
  eft,
  fesi,
  LEE,
  lines,
  nacha,
  payroll,
  piped,
  ROSA,
  SAM,
  STRANGER,
  TRANSMITTALS,
} from './files.ts';

const paygraph = await startSample();
afterAll(() => paygraph.close());
const { data, load } = paygraph;
await paygraph.grant('department', { agency: 'AG' });
await paygraph.grant('timekeeper', { agency: 'AG90', domains: ['time-attendance'] });
await paygraph.grant('ssn-desk', { agency: 'AG90', pois: ['5317', '0012'], sensitive: ALL });

const undo = ({ importId }) => undoImport(paygraph.installation, importId);
const of = async (user: string, ssn: string, fields: string) =>
  (await data(user, `{ employee(ssn: "${ssn}") { ${fields} } }`)).employee;
const items = async (user: string, filter: string, fields: string) =>
  (await data(user, `{ transmittalItems(filter: { ${filter} }, first: 1000) { nodes { ${fields} } } }`))
    .transmittalItems.nodes;
const hired = (ssn: string, poi: string, day: string, more = {}) => ({
  'personnel.csv': csv([
    { SSN: ssn, AGENCY: 'AG90', POI: poi, effectiveDate: day, natureOfAction: '101', lastName: 'Newcomer', ...more },
  ]),
});

describe('a folder of every transmittal', () => {
  let loaded;
  it('loads without being told what it holds', async () => {
    loaded = await load(
      Object.fromEntries(
        Object.values(TRANSMITTALS).map((records, index) => [`file-${index + 10}`, ebcdic(records.join(''))]),
      ),
    );
    expect(loaded.files.map(({ kind }) => kind)).toEqual(Object.keys(TRANSMITTALS));
    expect(loaded.warnings.map(({ file, cause }) => `${file} ${cause}`)).toEqual([
      expect.stringMatching(/^file-11 It names no pay period, so 2011-PP14/),
      expect.stringMatching(/^file-11 This record holds something that the layout does not explain/),
    ]);
  });

  it('gives each record to its employee, in the office and period that paid them', async () => {
    const nodes = await items(
      'root',
      'role: "person"',
      'format { code } kind { code } payPeriod amount agency poi employee { ssn }',
    );
    const rows = nodes.map((node) =>
      [node.format.code, node.kind.code, node.payPeriod, node.amount, node.agency, node.poi, node.employee?.ssn]
        .filter(Boolean)
        .join(' '),
    );
    const [rosa, lee, sam] = [`AG90 5317 ${ROSA}`, `AG90 0012 ${LEE}`, `AG11 5016 ${SAM}`];
    expect(rows).toEqual([
      `pa-sers sers-contribution 2011-PP14 118.70 ${lee}`,
      `pa-sers sers-reversal 2011-PP14 -10.00 ${lee}`,
      `pa-sers sers-change 2011-PP14 ${lee}`,
      `pa-sers sers-change 2011-PP14 ${lee}`,
      `savings-bonds bond-order 2011-PP14 ${lee}`,
      `neba insurance-premium 2011-PP14 4.50 ${lee}`,
      `california-quarterly state-wages 2011-PP18 3600.00 ${sam}`,
      'california-quarterly state-wages 2011-PP18 1.00 *',
      `ndnh-quarterly-wages quarterly-wages 2011-PP18 4676.08 ${rosa}`,
      // Two agencies paid Dana in the quarter, so neither may see the whole.
      'ndnh-quarterly-wages quarterly-wages 2011-PP18 6602.40 *',
      `ndnh-new-hires new-hire 2011-PP01 ${sam}`,
      `opm-deg retirement-case 2011-PP17 -123.45 ${sam}`,
      `ssa-w2 w2 2011-PP25 36850.50 ${rosa}`,
      `ssa-w2 w2-state-or-local 2011-PP25 36850.50 ${rosa}`,
      `tsp tsp-participant 2011-PP14 ${rosa}`,
      `tsp tsp-contribution 2011-PP14 74.36 ${rosa}`,
      `tsp tsp-refund 2011-PP14 -12.55 ${rosa}`,
      `nacha deposit 2011-PP15 1068.91 ${rosa}`,
      `npps-non-eft net-pay 2011-PP15 1268.46 ${lee}`,
      `treasury-check net-pay 2011-PP14 1268.46 ${lee}`,
      `treasury-check allotment 2011-PP14 25.00 ${lee}`,
      `treasury-check net-pay 2011-PP14 1567.33 AG90 5317 ${DANA}`,
      `treasury-eft net-pay 2011-PP14 1032.04 ${rosa}`,
      `treasury-eft allotment 2011-PP14 50.00 ${rosa}`,
      `treasury-eft net-pay 2011-PP14 1008.05 ${sam}`,
      'treasury-eft net-pay 2011-PP14 7.77 *',
    ]);
  });

  it('keeps the other values by name', async () => {
    const valuesOf = async (format: string, role = 'person') => {
      const nodes = await items(
        'root',
        `format: "${format}", role: "${role}"`,
        'values { name { code } value amount meaning }',
      );
      return Object.fromEntries(
        nodes
          .flatMap(({ values }) => values)
          .map(({ name, value, amount, meaning }) => [name.code, meaning ?? amount ?? value]),
      );
    };
    expect(await valuesOf('ssa-w2')).toMatchObject({
      socialSecurityWages: '38790.00',
      socialSecurityTax: '1629.18',
      federalTax: '4100.00',
      inPensionPlan: 'Y',
      stateTax: '910.00',
      reportingMonth: '2011-12',
    });
    expect(await valuesOf('opm-deg')).toMatchObject({
      finalSalary: '31315.00',
      sickLeaveHours: '104.25',
      claimType: 'Annuity',
      lastDayOfPay: '2011-08-27',
    });
    expect(await valuesOf('rits', 'office')).toMatchObject({
      lifePostRetirementWithheld: '-0.05',
      csrsDepositWithheld: '0.01',
      grandTotal: '46.23',
      secondHealthPlanAmount: '25.00',
    });
    expect(await items('root', 'format: "opm-deg", role: "person"', 'lastName retirementCase { code }')).toEqual([
      { lastName: 'MUNSON-FEATHERSTONE', retirementCase: { code: '5' } },
    ]);
    expect((await items('root', 'format: "tsp", role: "person"', 'birthDate')).slice(0, 2)).toEqual([
      { birthDate: '1948-03-09' },
      { birthDate: '1984-03-09' },
    ]);
  });

  it('masks by class, and shows raw records only with every class', async () => {
    const fields =
      'transmittalItems(periods: { from: "2011-PP14" }) { amount accountNumber ssn raw scheduleNumber sources { file line } transmittal { totalAmount } }';
    const net = {
      amount: '1032.04',
      raw: null,
      scheduleNumber: 'P-11-14A',
      sources: [{ file: 'file-10', line: 2 }],
      transmittal: null,
    };
    expect((await of('desk', ROSA, fields)).transmittalItems[0]).toEqual({ ...net, accountNumber: null, ssn: null });
    expect((await of('officer', ROSA, fields)).transmittalItems[0]).toEqual({
      ...net,
      accountNumber: '4455667788',
      ssn: ROSA,
    });
    expect((await of('root', ROSA, fields)).transmittalItems[0].transmittal).toEqual({ totalAmount: '2097.86' });
    expect((await of('officer', DANA, fields)).transmittalItems[0].raw).toContain('12 UNPUBLISHED ROAD');
    expect((await of('clerk', DANA, fields)).transmittalItems[0].raw).toBeNull();
    expect(await of('forest', DANA, fields)).toEqual({ transmittalItems: [] });
    const open = JSON.stringify(await items('clerk', '', 'name lastName values { value }'));
    expect(open).not.toMatch(/9001101|9001100|4455667788|000000013|ELM ST|OAK ST|1984|PARISH/);
  });

  it('does not show that a garnishment check exists without its class', async () => {
    const query = `{ garnishmentChecks { totalCount } employee(ssn: "${LEE}") { garnishmentChecks { amount payee payeeAddress reason { meaning } } } }`;
    expect(await data('clerk', query)).toEqual({
      garnishmentChecks: { totalCount: 0 },
      employee: { garnishmentChecks: null },
    });
    expect((await data('officer', query)).employee.garnishmentChecks).toEqual([
      { amount: '150.00', payee: 'PARISH CLERK', payeeAddress: 'BOX 9, 70802', reason: { meaning: 'Child support' } },
    ]);
  });

  it('pages through all records, and refuses a format that does not exist', async () => {
    const seen: string[] = [];
    for (let after = null, more = true; more; ) {
      const { transmittalItems: found } = await data(
        'root',
        'query ($after: String) { transmittalItems(first: 17, after: $after) { nodes { id } pageInfo { endCursor hasNextPage } } }',
        { after },
      );
      seen.push(...found.nodes.map(({ id }) => id));
      ({ endCursor: after, hasNextPage: more } = found.pageInfo);
    }
    // Less one filler and one garnishment check.
    expect([seen.length, new Set(seen).size]).toEqual(Array(2).fill(Object.values(TRANSMITTALS).flat().length - 2));
    expect(
      (await paygraph.ask('root', '{ transmittals(filter: { format: "eft" }) { totalCount } }')).errors[0].message,
    ).toContain('treasury-eft');
  });

  it('passes over the same records in another form, and is undone whole', async () => {
    const again = await load({ 'copy.txt.gz': gzipSync(lines(TRANSMITTALS['treasury-eft'] ?? [])) });
    expect(again).toMatchObject({
      importId: null,
      warnings: [{ cause: expect.stringContaining('same records as file-10') }],
    });
    await undo(loaded);
    expect(await items('root', '', 'id')).toEqual([]);
  });
});

describe('a sender', () => {
  const file = {
    eft: lines(
      eft('P-11-14A', [
        [ROSA, 103204],
        [SAM, 100805],
        [STRANGER, 777],
      ]),
    ),
  };
  const query =
    '{ transmittals { totalCount } unmatched: transmittalItems(filter: { unmatched: true }) { totalCount } totals: transmittalItems(filter: { role: "control" }) { totalCount } }';
  async function seenBy() {
    const seen = {};
    for (const user of ['root', 'department', 'clerk', 'ssn-desk', 'forest', 'timekeeper']) {
      const counts = Object.values<{ totalCount: number }>(await data(user, query)).map(({ totalCount }) => totalCount);
      if (counts.some(Boolean)) seen[user] = counts.join();
    }
    return seen;
  }

  it('decides who sees totals and unmatched records, and can be said afterwards', async () => {
    const unsaid = await load(file);
    expect(await seenBy()).toEqual({ root: '1,1,2' });
    const department = await load(file, { sender: 'ag' });
    expect(await seenBy()).toEqual({ root: '1,1,2', department: '1,1,2' });
    // Sam is paid by another agency, so is nobody to this sender.
    const agency = await load(file, { sender: 'AG90' });
    expect(await seenBy()).toEqual({ root: '1,2,2', department: '1,2,2', clerk: '1,2,2' });
    expect(await items('forest', '', 'id')).toEqual([]);
    await undo(agency);
    expect(await items('forest', '', 'amount')).toEqual([{ amount: '1008.05' }]);
    await undo(department);
    await undo(unsaid);
    await expect(load(file, { sender: 'A' })).rejects.toThrow('--sender is an agency');
  });

  it('loses a record to its employee when they arrive, and gets it back on undo', async () => {
    const sent = await load(file, { sender: 'AG90' });
    const state = () =>
      paygraph.sql(
        `SELECT t::text FROM paygraph.transmittal_items t UNION ALL SELECT t::text FROM paygraph.transmittal_values t UNION ALL SELECT t::text FROM paygraph.source_files t UNION ALL SELECT t::text FROM paygraph.people t ORDER BY 1`,
      );
    const before = await state();
    const fields = 'transmittalItems { amount poi values { value } sources { line } }';
    const arrival = await load(hired(STRANGER, '5317', '2011-07-03'));
    expect(await of('desk', STRANGER, fields)).toEqual({
      transmittalItems: [{ amount: '7.77', poi: '5317', values: [{ value: '0062' }], sources: [{ line: 4 }] }],
    });
    const paid = await load({
      'payment.csv': csv([{ SSN: STRANGER, AGENCY: 'AG90', POI: '0012', payPeriod: '2011-PP14', netPay: '7.77' }]),
    });
    expect(await of('desk', STRANGER, fields)).toEqual({ transmittalItems: [] });
    await undo(paid);
    await undo(arrival);
    expect(await state()).toEqual(before);
    await undo(sent);
  });

  it('does not show a former employer what someone else sent', async () => {
    const left = await load(hired(STRANGER, '5317', '2010-03-01', { natureOfAction: '317' }));
    const stranger = async () => (await items('desk', '', 'amount')).some(({ amount }) => amount === '7.77');
    const unsaid = await load(file);
    expect(await stranger()).toBe(false);
    const own = await load(file, { sender: 'AG90' });
    expect(await stranger()).toBe(true);
    for (const each of [own, unsaid, left]) await undo(each);
  });

  it('does not name a file to an agency that no longer has any of its records', async () => {
    const sent = await load(file);
    const scopes = () => paygraph.sql('SELECT t::text FROM paygraph.source_files t ORDER BY 1');
    const before = await scopes();
    await undo(
      await load({ 'payment.csv': csv([{ SSN: STRANGER, AGENCY: 'AG55', payPeriod: '2011-PP14', netPay: '7.77' }]) }),
    );
    expect(await scopes()).toEqual(before);
    await undo(sent);
  });

  it('keeps from an office a quarter that another office paid part of', async () => {
    const sent = await load({
      wages: lines(TRANSMITTALS['ndnh-quarterly-wages'] ?? []),
      'payment.csv': csv([{ SSN: ROSA, AGENCY: 'AG90', POI: '0012', payPeriod: '2011-PP17', netPay: '1.00' }]),
    });
    expect(await items('desk', '', 'amount')).toEqual([]);
    expect(await items('clerk', '', 'amount poi')).toEqual([{ amount: '4676.08', poi: null }]);
    await undo(sent);
  });

  it('is asked for the period of a file that has none', async () => {
    const bare = { checks: lines(TRANSMITTALS['treasury-check']?.slice(2, 3) ?? []) };
    await expect(load(bare)).rejects.toThrow('--period 2011-PP14');
    const told = await load(bare, { period: '2011-16' });
    expect(await items('clerk', '', 'payPeriod')).toEqual([{ payPeriod: '2011-PP16' }]);
    await undo(told);
  });
});

describe('ACH', () => {
  const entry = { code: '22', cents: 106891, id: ROSA, name: 'MUNOZ ROSA', trace: '000000020000001' };
  const fields = 'kind { code } amount poi returnReason { meaning } returnedOn';

  it('marks the entry that a return answers, whichever comes first', async () => {
    const answer = {
      ...entry,
      code: '21',
      id: '',
      trace: '000000010000009',
      addenda: `799R02${entry.trace}      00000001`,
    };
    const back = await load({ back: lines(nacha('110810', '110808', [answer])) });
    // The next period's file uses the same trace number for the same amount.
    const sent = await load({
      a: lines(nacha('110805', '110808', [entry])),
      b: lines(nacha('110819', '110822', [entry])),
    });
    const returned = { poi: '5317', returnReason: { meaning: 'The account is closed' }, returnedOn: '2011-08-10' };
    const deposit = { kind: { code: 'deposit' }, amount: '1068.91', poi: '5317', returnReason: null, returnedOn: null };
    expect(await items('desk', '', fields)).toEqual([
      deposit,
      { ...deposit, ...returned },
      { kind: { code: 'return' }, amount: '-1068.91', ...returned },
    ]);
    await undo(back);
    expect(await items('desk', '', fields)).toEqual([deposit, deposit]);
    await undo(sent);
  });

  it("matches by the sending agency's employee number", async () => {
    const person = {
      'EMPLOYEE NUMBER': 'S0272',
      AGENCY: 'AG90',
      POI: '5317',
      effectiveDate: '2011-01-02',
      lastName: 'Elm',
    };
    const files = {
      'personnel.csv': csv([person]),
      ach: lines(nacha('110805', '110808', [{ ...entry, id: 'S0272', name: 'DOV ELM' }])),
    };
    const sent = await load(files, { sender: 'AG90' });
    expect(await items('desk', '', 'employee { name { last } }')).toEqual([{ employee: { name: { last: 'Elm' } } }]);
    await undo(sent);
  });

  it("takes nine digits for an SSN only under that person's name, and keeps other classes of entry raw", async () => {
    const sent = await load({
      a: lines(nacha('110805', '110808', [{ ...entry, name: 'SOMEONE ELSE' }])),
      b: lines(nacha('110805', '110808', [{ ...entry, addenda: `705DED*CS*44*${ROSA}` }], 'CCD')),
    });
    expect(await items('officer', '', 'id')).toEqual([]);
    expect(await items('root', 'role: "office"', 'name amount raw')).toEqual([
      { name: null, amount: '1068.91', raw: expect.stringContaining('DED*CS') },
    ]);
    await undo(sent);
  });
});

describe('EHRI', () => {
  const NEW = '900110050';
  const added = {
    1: 'A',
    2: NEW,
    6: '1 OAK ST',
    23: '1487.2',
    41: '72',
    82: '40.25',
    86: '8',
    206: '84.03',
    256: '2',
    283: '2011-07-28',
  };
  const first = payroll('PC201107160AG900_4_0', [added], '1487.20|72|40.25|8');
  const status = (poi: string) =>
    lines([
      piped(169, {
        1: NEW,
        2: '1984-03-09',
        4: 'AG90',
        5: 'Ibarra',
        6: 'Ana',
        31: '07',
        38: poi,
        44: '38790',
        52: 'GS',
      }),
    ]);
  const fields =
    'periodPaySummaries { payPeriod poi totalEarnings overtimePay payday addressLine1 } periodTimeSummaries { regularHours annualLeaveBalance unionBargainingHours } periodBenefitSummaries { ficaTax }';
  const earnings = async () =>
    (await of('root', NEW, 'periodPaySummaries { totalEarnings overtimePay poi }')).periodPaySummaries;

  it('hides payroll from an office until personnel history gives it a POI', async () => {
    await load(first);
    expect(await of('desk', NEW, 'id')).toBeNull();
    expect(await earnings()).toEqual([{ totalEarnings: '1487.20', overtimePay: null, poi: null }]);
    const known = await load({ S201107310AG900_4_0: status('5317') });
    expect(await of('desk', NEW, `${fields} payments { id } position { effectiveDate salary }`)).toEqual({
      periodPaySummaries: [
        {
          payPeriod: '2011-PP14',
          poi: '5317',
          totalEarnings: '1487.20',
          overtimePay: null,
          payday: '2011-07-28',
          addressLine1: null,
        },
      ],
      periodTimeSummaries: [{ regularHours: '72.00', annualLeaveBalance: '40.25', unionBargainingHours: null }],
      periodBenefitSummaries: [{ ficaTax: '84.03' }],
      payments: [],
      position: { effectiveDate: '2011-07-31', salary: '38790.00' },
    });
    expect(await of('timekeeper', NEW, fields)).toMatchObject({
      periodPaySummaries: null,
      periodTimeSummaries: [{}],
      periodBenefitSummaries: null,
    });
    expect(await of('forest', NEW, 'id')).toBeNull();
    await undo(known);
    expect(await of('desk', NEW, 'id')).toBeNull();
  });

  it('lets a resubmission win whenever it is loaded, and follows a cancelled action', async () => {
    await load({ S201107310AG901_4_0: status('0012') });
    await load({ S201107310AG900_4_0: status('5317') });
    expect(await earnings()).toMatchObject([{ poi: '0012' }]);
    const action = { 1: NEW, 2: '1984-03-09', 4: 'AG90', 5: '2011-07-03', 6: '721', 15: '5317', 74: 'Ibarra' };
    await load({ D201107160AG900_4_0: lines([piped(128, action)]) });
    expect(await earnings()).toMatchObject([{ poi: '5317' }]);
    await load({ D201107300AG900_4_0: lines([piped(128, { ...action, 6: '1', 9: '721' })]) });
    expect(await earnings()).toMatchObject([{ poi: '0012' }]);
  });

  it('corrects, deletes and replaces, also from a renamed file', async () => {
    const correction = payroll('PC201107300AG900_4_0', [{ 1: 'C', 2: NEW, 46: '55.76' }], '0|0|0|0');
    await load({ 'fixes.txt': Object.values(correction).join() });
    expect(await earnings()).toEqual([{ totalEarnings: '1487.20', overtimePay: '55.76', poi: '0012' }]);
    await load(
      payroll(
        'PC201108130AG900_4_0',
        [
          { 1: 'D', 2: NEW },
          { 1: 'A', 2: NEW, 23: '-5' },
        ],
        '-5|||',
      ),
    );
    expect(await earnings()).toEqual([{ totalEarnings: '-5.00', overtimePay: null, poi: '0012' }]);
    const deletion = await load(payroll('PC201108270AG900_4_0', [{ 1: 'D', 2: NEW }], '|||'));
    await load(first);
    expect(await of('root', NEW, fields)).toEqual({
      periodPaySummaries: [],
      periodTimeSummaries: [],
      periodBenefitSummaries: [],
    });
    await undo(deletion);
    expect(await earnings()).toEqual([{ totalEarnings: '-5.00', overtimePay: null, poi: '0012' }]);
  });

  it('places each period by the history that is already loaded, less what was cancelled', async () => {
    const ssn = '900110051';
    const action = (day: string, poi: string, more = {}) =>
      piped(128, { 1: ssn, 2: '1984-03-09', 4: 'AG90', 5: day, 6: '721', 15: poi, 74: 'Moss', ...more });
    const history = [
      action('2011-06-05', '5317'),
      action('2011-07-17', '0012'),
      action('2011-07-17', '0012', { 6: '1', 9: '721' }),
      action('2011-07-31', '7000'),
    ];
    await load({ D201108130AG900_4_0: lines(history) });
    const periods = ['2011-07-16', '2011-07-30', '2011-08-13'].map((end) => ({ 1: 'A', 2: ssn, 25: end }));
    await load(payroll('PC201108131AG900_4_0', [...periods, { 1: 'C', 2: ssn, 25: '2011-08-13', 46: '1' }], '|||'));
    const { periodPaySummaries: found } = await of('root', ssn, 'periodPaySummaries { payPeriod poi }');
    expect(Object.fromEntries(found.map(({ payPeriod, poi }) => [payPeriod, poi]))).toEqual({
      '2011-PP14': '5317',
      '2011-PP15': '5317',
      '2011-PP16': '7000',
    });
  });

  it('refuses a wrong trailer, a cut file, another version and an undated status', async () => {
    const [text = ''] = Object.values(first);
    const message = await load({
      ...payroll('PC201109100AG900_4_0', [added], '1487.21|72|40.25|8'),
      PC201109240AG900_4_0: text.slice(0, text.indexOf('#')),
      S201108310AG900_3_4: status('5317'),
      'status.txt': status('5317'),
    }).catch(String);
    expect(message).toMatch(
      /It says 1487.21, but the records come to 1487.20.*\n.*does not end with its trailer.*\n.*version 3.4.*\n.*date only in its name/,
    );
  });

  it('shows a military deposit only with the demographic class', async () => {
    await load({
      M201107160AG900_4_0: lines([
        `A|${ROSA}|1984-03-09||AG90|2011-07-16|2003-01-06|2007-01-05|1800|2012.5||0|2012.50|FERS|4|0|0|02`,
      ]),
    });
    const deposits = 'militaryDeposits { serviceStart totalDue poi branch { meaning } }';
    expect(await of('ssn-desk', ROSA, deposits)).toEqual({
      militaryDeposits: [{ serviceStart: '2003-01-06', totalDue: '2012.50', poi: '5317', branch: { meaning: 'Navy' } }],
    });
    expect(await of('clerk', ROSA, deposits)).toEqual({ militaryDeposits: null });
  });
});

describe('FESI', () => {
  const documents = [
    fesi('030', ROSA, { 151: 'D000131000148720' }),
    fesi('030', ROSA, { 151: 'D000672220980001050' }),
    fesi('030', ROSA, { 151: 'D000770100001' }),
    fesi('120', ROSA, { 151: '000024071810' }),
    fesi('120', ROSA, { 151: '000999SECRET' }),
    fesi('054', ROSA, { 151: '110100', 177: '002450047508272011', 219: '011AB', 248: '002450', 557: '110901' }),
  ];
  const changes =
    'submittedChanges { payPeriod element { meaning } operation { meaning } qualifier value demographicValue otherValue }';

  it('shows documents and applies none', async () => {
    const facts = 'position { salary } payments { socialSecurityWagesYtd }';
    const before = await of('root', ROSA, facts);
    await load({ fesi: documents.join('') });
    expect(await of('root', ROSA, facts)).toEqual(before);
    expect((await of('desk', ROSA, changes)).submittedChanges).toMatchObject([
      {
        payPeriod: '2011-PP15',
        element: { meaning: 'Social Security wages so far in the year' },
        operation: { meaning: 'Add' },
        value: '1487.20',
      },
      { operation: { meaning: 'Subtract' }, qualifier: '220980', value: '10.50' },
      { value: null, demographicValue: null },
      { value: '2010-07-18' },
      { element: { meaning: null }, value: null, otherValue: null },
    ]);
    expect((await of('officer', ROSA, changes)).submittedChanges).toMatchObject([
      {},
      {},
      { demographicValue: '100001' },
      {},
      { otherValue: 'SECRET' },
    ]);
    expect(
      await of(
        'desk',
        ROSA,
        'submittedLumpSums { totalHours lastDayHours separatedOn includesCostOfLiving appropriation1 chargedHours1 periodEnd firstShiftHours }',
      ),
    ).toEqual({
      submittedLumpSums: [
        {
          totalHours: '24.50',
          lastDayHours: '4.75',
          separatedOn: '2011-08-27',
          includesCostOfLiving: true,
          appropriation1: 'AB',
          chargedHours1: '24.50',
          periodEnd: '2011-09-01',
          firstShiftHours: null,
        },
      ],
    });
    expect(await of('forest', ROSA, 'id')).toBeNull();
  });

  it('moves to another agency by a crosswalk, and refuses a cut or unknown document', async () => {
    await load({ fesi: lines(documents.map((document) => document.trimEnd())) }, { crosswalk: 'AG90=AG11' });
    expect(await of('clerk', ROSA, changes)).toEqual({ submittedChanges: [] });
    expect((await of('forest', ROSA, changes)).submittedChanges).toHaveLength(5);
    await expect(load({ cut: documents.slice(0, 5).join('').slice(0, -3290) })).rejects.toThrow(
      'line 5: It is shorter',
    );
    await expect(load({ other: lines([documents[0] ?? '', at(3450, { 1: '063' })]) })).rejects.toThrow(
      'line 2: It is no kind',
    );
  });
});
