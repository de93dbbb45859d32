import { periodEnd } from '../../../../schema/calendar/pay-period.ts';
import { NOBODY, type RecordType } from '../../../../schema/declare/index.ts';
import { garnishmentCheck, transmittalItem, transmittalValue } from '../../../../schema/records/index.ts';
import { tableOf } from '../../journal.ts';
import { gatherStanding, type Placing, poiOn, STATUS_REACH, TOUCHED } from './placing.ts';

export const MATCHED: readonly RecordType[] = [transmittalItem, transmittalValue, garnishmentCheck];

const ITEMS = tableOf(transmittalItem);
const SAME_LINE = 't.file_no = m.file_no AND t.line = m.line';

/** The rows to place, each with the employee that its SSN, or its number in the sending agency, stands for. */
function gather(record: RecordType, mayHaveMoved: string): string {
  const isItem = record === transmittalItem;
  const own = isItem
    ? 't.kind, t.amount, t.stated_agency, coalesce(t.first_pay_period, t.pay_period) AS first_period'
    : 'NULL AS kind, t.amount, NULL AS stated_agency, t.pay_period AS first_period';
  return `CREATE TEMP TABLE placing_seeking AS
    SELECT t.employee_id, t.agency, t.poi, t.pay_period, t.file_no, t.line, t.sender, t.format, t.name, ${own},
           coalesce(n.employee_id, i.employee_id) AS person, NULL::date AS day
    FROM ${tableOf(record)} t LEFT JOIN paygraph.identities i ON i.identity = t.ssn
    LEFT JOIN paygraph.identities n ON n.identity = ${isItem ? `t.sender || '#' || t.reference` : 'NULL'}
    WHERE t.sender IS NOT NULL AND t.employee_id IN (${TOUCHED} UNION SELECT '${NOBODY}') ${isItem ? `AND t.role = 'person'` : ''} AND ${mayHaveMoved}
      ${isItem ? `OR t.kind = 'return' AND t.return_reason IS NOT NULL AND t.sender IS NOT NULL` : ''}`;
}

// An ACH entry's number need not be an SSN even when it looks like one, so the name must bear it out.
const NAME_AGREES = `(t.format <> 'nacha' OR coalesce((
  SELECT bool_or(position(left(paygraph.name_key(s.last_name), 5) IN paygraph.name_key(t.name)) > 0)
  FROM pg_temp.placing_standing s WHERE s.employee_id = t.person), true))`;

// The scopes that could be a row's, best first: a payment of that amount, any payment of the period, an agency
// that has the person on its rolls, the agency that they last left, one that has them at the end of that month.
const CANDIDATES = `
  SELECT p.agency, p.poi,
         CASE WHEN t.kind IN ('net-pay', 'award', 'allotment', 'deposit') AND t.amount IN (p.net_pay, p.allotment) THEN 1 ELSE 2 END AS tier, 0 AS age
  FROM paygraph.payments p WHERE p.employee_id = t.person AND p.pay_period BETWEEN t.first_period AND t.pay_period
  UNION ALL
  SELECT agency, ${poiOn('t.person', 'a.agency', 't.day')}, CASE WHEN later THEN 5 WHEN gone THEN 4 ELSE 3 END, CASE WHEN gone THEN age ELSE 0 END
  FROM (
    SELECT DISTINCT ON (agency) agency, age, since > t.day AS later, coalesce(code LIKE '3%', false) AS gone FROM pg_temp.placing_standing
    WHERE employee_id = t.person AND (since <= t.day OR code IS NULL AND since <= t.day + ${STATUS_REACH}) ORDER BY agency, since > t.day, age
  ) a`;

// Equally good scopes in two agencies leave the row with the sender; in two offices of one agency, with the agency.
const CHOOSE = `CREATE TEMP TABLE placing_moves AS
  SELECT t.employee_id, t.agency, t.poi, t.pay_period, t.file_no, t.line,
         CASE WHEN best.agency IS NULL THEN '${NOBODY}' ELSE t.person END AS new_employee,
         coalesce(best.agency, t.sender) AS new_agency, best.poi AS new_poi
  FROM pg_temp.placing_seeking t LEFT JOIN LATERAL (
    SELECT min(agency) AS agency, CASE WHEN count(poi) = count(*) AND min(poi) = max(poi) THEN min(poi) END AS poi
    FROM (
      SELECT c.*, rank() OVER (ORDER BY starts_with(c.agency, t.stated_agency) DESC, tier, age) FROM (${CANDIDATES}) c
      WHERE t.person IS NOT NULL AND (t.sender = '*' OR starts_with(c.agency, t.sender)) AND ${NAME_AGREES}
    ) c WHERE rank = 1 HAVING min(agency) = max(agency)
  ) best ON true`;

// Trace numbers come round again from file to file, so the account and amount must agree too.
const LINK_RETURNS = `CREATE TEMP TABLE placing_returned AS
  SELECT DISTINCT ON (r.file_no, r.line) r.file_no AS return_file, r.line AS return_line, r.return_reason, r.returned_on, o.file_no, o.line
  FROM ${ITEMS} r JOIN ${ITEMS} o ON o.trace_number = r.original_trace_number AND o.kind IN ('deposit', 'debit', 'prenote')
    AND o.amount = -r.amount AND o.account_number = r.account_number AND coalesce(o.date <= r.returned_on + 5, true)
  WHERE r.kind = 'return' AND r.return_reason IS NOT NULL
  ORDER BY r.file_no, r.line, o.date = r.date DESC, o.date DESC, o.file_no DESC`;

// A return goes wherever the entry that it answers is, or is about to be.
const FOLLOW_ORIGINALS = `UPDATE pg_temp.placing_moves t
  SET (new_employee, new_agency, new_poi) = (f.employee_id, f.agency, f.poi)
  FROM (
    SELECT r.return_file, r.return_line, coalesce(m.new_employee, t.employee_id) AS employee_id, coalesce(m.new_agency, t.agency) AS agency,
           CASE WHEN m.line IS NULL THEN t.poi ELSE m.new_poi END AS poi
    FROM pg_temp.placing_returned r JOIN ${ITEMS} t ON t.file_no = r.file_no AND t.line = r.line LEFT JOIN pg_temp.placing_moves m ON ${SAME_LINE}
  ) f WHERE t.file_no = f.return_file AND t.line = f.return_line AND f.employee_id <> '${NOBODY}'`;

const MARK_RETURNED = `
  UPDATE ${ITEMS} t SET return_reason = NULL, returned_on = NULL
  WHERE return_reason IS NOT NULL AND kind <> 'return' AND trace_number IS NOT NULL AND NOT EXISTS (SELECT FROM pg_temp.placing_returned m WHERE ${SAME_LINE});
  UPDATE ${ITEMS} t SET return_reason = m.return_reason, returned_on = m.returned_on
  FROM (SELECT DISTINCT ON (file_no, line) * FROM pg_temp.placing_returned ORDER BY file_no, line, return_file DESC) m
  WHERE ${SAME_LINE} AND (t.return_reason, t.returned_on) IS DISTINCT FROM (m.return_reason, m.returned_on);
  DROP TABLE pg_temp.placing_returned`;

async function match(
  { client, journal, mayHaveMoved }: Placing,
  record: RecordType,
  followers: readonly RecordType[],
): Promise<void> {
  if ((await client.query(gather(record, mayHaveMoved))).rowCount) {
    const { rows } = await client.query<{ period: string }>(
      'SELECT DISTINCT pay_period AS period FROM pg_temp.placing_seeking',
    );
    const ends = Object.fromEntries(rows.map(({ period }) => [period, periodEnd(period)]));
    await client.query('UPDATE pg_temp.placing_seeking SET day = ($1::jsonb ->> pay_period)::date', [ends]);
    await client.query('ANALYZE pg_temp.placing_seeking');
    await gatherStanding(client, 'SELECT person FROM pg_temp.placing_seeking');
    await client.query(`${CHOOSE}; ${record === transmittalItem ? FOLLOW_ORIGINALS : ''};
      DELETE FROM pg_temp.placing_moves WHERE (employee_id, agency, poi) IS NOT DISTINCT FROM (new_employee, new_agency, new_poi);
      ANALYZE pg_temp.placing_moves`);
    for (const each of [record, ...followers]) {
      await journal.update(each, 'employee_id = m.new_employee, agency = m.new_agency, poi = m.new_poi', {
        from: 'pg_temp.placing_moves m',
        where: `t.employee_id = m.employee_id AND t.pay_period = m.pay_period AND ${SAME_LINE}`,
      });
    }
    await client.query('DROP TABLE pg_temp.placing_moves, pg_temp.placing_standing');
  }
  await client.query('DROP TABLE pg_temp.placing_seeking');
}

/** Gives each sent record to its employee, in the agency and POI that paid them, or back to its sender. */
export async function matchItems(placing: Placing): Promise<void> {
  const { client } = placing;
  await client.query(LINK_RETURNS);
  await match(placing, transmittalItem, [transmittalValue]);
  await match(placing, garnishmentCheck, []);
  await client.query(MARK_RETURNED);
}
