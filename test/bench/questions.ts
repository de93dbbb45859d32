import { GRANTED, PERIODS, population } from './population.ts';

// Each question gives random variables and a check. Contenders shape their answers differently, so a check compares
// what they share: how many amounts there are, and their total.

const AMOUNTS = {
  payment:
    'grossPay netPay basePay retirement thriftSavingsDeduction healthInsurance socialSecurityTax medicareTax federalTax stateTax lifeInsurance',
  timesheet: 'totalHours',
  'timesheet-line': 'hoursWeek1 hoursWeek2',
  'appropriation-charge': 'amountWeek1 amountWeek2',
  'thrift-savings': 'deferredAmount',
};
const details = (transaction, thrift) => `payPeriod coveredPeriod histNo ${AMOUNTS.payment}
  timesheet { totalHours lines { ${transaction} hoursWeek1 hoursWeek2 } }
  charges { ${transaction} amountWeek1 amountWeek2 treasurySymbol } ${thrift} { deferredAmount }`;
const OURS = details('transaction { code }', 'thriftSavings');
const THEIRS = details('transaction', 'thrift');

const person = (periods) => `employee(ssn: $ssn) { name { last first } position { title grade step }
  payments(periods: ${periods}) { ${OURS} } quickServiceRequests(periods: ${periods}) { payPeriod amount paidOn } }`;
const theirPerson = (condition) => `identityByIdentity(identity: $ssn) { names(first: 1) { lastName firstName }
  positions(first: 1, orderBy: EFFECTIVE_DATE_DESC) { title grade step }
  payments(${condition} orderBy: [PAY_PERIOD_DESC, HIST_NO_ASC]) { ${THEIRS} } advances(${condition} orderBy: PAY_PERIOD_DESC) { payPeriod amount paidOn } }`;

const pick = (choices) => choices[Math.floor(Math.random() * choices.length)];
const cents = (text) => Number(text.replace('.', '')) * (text.includes('.') ? 1 : 100);

function amountsIn(original, wanted, kinds = AMOUNTS) {
  return Object.entries(kinds).flatMap(([kind, names]) =>
    original.rows[kind].filter(wanted).flatMap((row) => names.split(' ').map((name) => cents(row[name]))),
  );
}

function checker(amounts, name) {
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  return (body) => {
    let [count, sum] = [0, 0];
    for (const amount of body.match(/-?\d+\.\d\d(?=")/g) ?? []) {
      count++;
      sum += Math.round(amount * 100);
    }
    return count === amounts.length && sum === total && body.includes(name) && !body.includes('"errors"');
  };
}

function cached(make) {
  const made = new Map();
  return (key, ...args) => made.get(key) ?? made.set(key, make(...args)).get(key);
}

export function questions(size: number) {
  const visible = population(size).filter(({ agency }) => GRANTED.includes(agency));
  const withAdvances = { ...AMOUNTS, 'quick-service': 'amount' };
  const ofPerson = cached((original, periods) =>
    checker(
      amountsIn(original, ({ payPeriod }) => periods.includes(payPeriod), withAdvances),
      '',
    ),
  );
  const personCheck = (who, periods) => (body) =>
    body.includes(who.last) &&
    ofPerson(`${who.original.ssn} ${periods[0]} ${periods.length}`, who.original, periods)(body);

  // The first 200 payments of an agency's period, in the order of the employees' ids.
  const ofPage = cached((agency, period, extra) => {
    const staff = visible.filter((who) => who.agency === agency).sort((a, b) => (a.id < b.id ? -1 : 1));
    const paid = staff.slice(0, 300).flatMap((who) =>
      who.original.rows.payment
        .filter((row) => row.payPeriod === period)
        .map(({ histNo }) => ({ who, histNo }))
        .reverse(),
    );
    // Bare SQL returns every row that it read: the look-ahead row, and the details of all these people's payments.
    const page = paid.slice(0, 200 + extra);
    const people = [...new Set(paid.slice(0, 200).map(({ who }) => who))];
    const { payment, ...rest } = AMOUNTS;
    const of = ({ who, histNo }, kinds) =>
      amountsIn(who.original, (row) => row.payPeriod === period && (!histNo || row.histNo === histNo), kinds);
    const amounts = [
      ...page.flatMap((each) => of(each, { payment })),
      ...(extra ? people.map((who) => ({ who })) : page).flatMap((each) => of(each, rest)),
    ];
    return checker(amounts, page[0].who.last);
  });
  const gross = cached((period) =>
    visible.reduce(
      (sum, { original }) =>
        sum +
        amountsIn(original, (row) => row.payPeriod === period, { payment: 'grossPay' }).reduce((a, b) => a + b, 0),
      0,
    ),
  );
  const names = visible.map(({ last }) => last).sort();
  const firstTen = cached((letter) =>
    names
      .filter((last) => last.startsWith(letter))
      .slice(0, 10)
      .join(),
  );

  return {
    period: {
      title: "One person's period",
      graph: `query ($ssn: String, $period: PayPeriod!) { ${person('{from: $period}')} }`,
      postgraphile: `query ($ssn: String!, $period: String!) { ${theirPerson('condition: {payPeriod: $period},')} }`,
      draw(
        who = pick(visible),
        period = pick(PERIODS.filter((each) => who.original.rows.payment.some((row) => row.payPeriod === each))),
      ) {
        return { variables: { ssn: who.ssn, period }, check: personCheck(who, [period]) };
      },
    },
    year: {
      title: "One person's year",
      graph: `query ($ssn: String) { ${person(`{from: "${PERIODS[0]}", to: "${PERIODS.at(-1)}"}`)} }`,
      postgraphile: `query ($ssn: String!) { ${theirPerson('')} }`,
      draw: (who = visible[Math.floor(Math.random() * visible.length)]) => ({
        variables: { ssn: who.ssn },
        check: personCheck(who, PERIODS),
      }),
    },
    page: {
      title: "200 people's period",
      graph: `query ($agency: String, $period: PayPeriod!) { payments(filter: {periods: {from: $period}, agency: $agency}, first: 200) {
        nodes { employee { name { last first } } ${OURS} } } }`,
      postgraphile: `query ($agency: String!, $period: String!) {
        allPaymentsList(condition: {payPeriod: $period, agency: $agency}, orderBy: [EMPLOYEE_ID_ASC, HIST_NO_ASC], first: 200) {
        person { names(first: 1) { lastName firstName } } ${THEIRS} } }`,
      draw: (agency = pick(GRANTED), period = pick(PERIODS)) => ({
        variables: { agency, period },
        check: (body, extra = body.startsWith('[') ? 1 : 0) =>
          ofPage(`${agency} ${period} ${extra}`, agency, period, extra)(body),
      }),
      prepare() {
        for (const agency of GRANTED)
          for (const period of PERIODS)
            for (const extra of [0, 1]) ofPage(`${agency} ${period} ${extra}`, agency, period, extra);
      },
    },
    search: {
      title: 'Name search, first 10',
      graph:
        'query ($name: String) { employees(filter: {lastName: $name}, first: 10) { nodes { id name { last first } } } }',
      draw() {
        const name = pick(names)[0];
        const first = firstTen(name, name);
        return {
          variables: { name },
          check: (body) =>
            JSON.parse(body)
              .data.employees.nodes.map((node) => node.name.last)
              .join() === first,
        };
      },
    },
    report: {
      title: "Report: a period's gross pay by agency",
      graph: `query ($period: String!) { report(spec: {record: "Payment", groupBy: ["agency"], measures: [{fn: SUM, field: "grossPay"}],
        where: [{field: "payPeriod", op: EQ, values: [$period]}]}) { rows } }`,
      draw: (period = pick(PERIODS)) => ({
        variables: { period },
        check: (body) =>
          JSON.parse(body).data.report.rows.reduce((sum, [, amount]) => sum + cents(amount), 0) ===
          gross(period, period),
      }),
      prepare() {
        for (const period of PERIODS) gross(period, period);
      },
    },
  };
}
