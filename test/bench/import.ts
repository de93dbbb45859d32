// Times `paygraph import` against a plain COPY of the same payments into the same indexed table, and reads its peak
// memory. After `npm run build`:  npx tsx test/bench/import.ts [ROWS...]
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { from as copyFrom } from 'pg-copy-streams';
import { formatTable } from '../../cli/table.ts';
import { ensurePartitions } from '../../db/import/partitions.ts';
import { Installation } from '../../db/installation.ts';
import { packagePath } from '../../db/package-path.ts';
import { payPeriodOf } from '../../schema/calendar/pay-period.ts';
import { fromCents } from '../../schema/money.ts';
import { payment } from '../../schema/records/index.ts';

const PERIODS = 25;
const YEAR = 2024;
const AMOUNTS = payment.fields.filter(({ type }) => type === 'money').slice(0, 15);
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('maxRSS', process.resourceUsage().maxRSS))`;

/** A year of payments, a period at a time, as an extract or as the table stores them. */
function* lines(rows: number, stored: boolean) {
  const ids = Array.from({ length: Math.ceil(rows / PERIODS) }, () => randomUUID());
  let text = stored ? '' : `SSN,AGENCY,POI,PAY PERIOD,HIST NO,${AMOUNTS.map(({ name }) => name)}\n`;
  for (let row = 0; row < rows; row++) {
    const person = row % ids.length;
    const owner = stored ? `1,{${row + 2}},${ids[person]}` : 900_000_000 + person;
    const amounts = AMOUNTS.map((_, index) => fromCents(BigInt((row * 7919 + index * 104_729) % 400_000)));
    text += `${owner},AG${10 + (person % 20)},${5000 + (person % 100)},${payPeriodOf(YEAR, Math.floor(row / ids.length) + 1)},1,${amounts}\n`;
    if (text.length > 1 << 20) {
      yield text;
      text = '';
    }
  }
  yield text;
}

async function timed<T>(work: () => Promise<T>) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Runs `work` on a new embedded database that is already started and migrated, beside a file of the rows. */
async function withRows<T>(
  rows: number,
  stored: boolean,
  work: (installation: Installation, path: string) => Promise<T>,
) {
  const home = await mkdtemp(join(tmpdir(), 'paygraph-bench-'));
  const path = join(home, 'payments.csv');
  await pipeline(lines(rows, stored), createWriteStream(path));
  const installation = await Installation.open({ env: { PAYGRAPH_HOME: home } });
  try {
    const outcome = await work(installation, path);
    const { rows: counted } = await installation.owner.query('SELECT count(*)::integer FROM paygraph.payments');
    if (counted[0].count !== rows) throw new Error(`${counted[0].count} of ${rows} rows were loaded.`);
    return outcome;
  } finally {
    await installation.close();
    await rm(home, { recursive: true });
  }
}

async function plainCopy(installation: Installation, path: string) {
  await installation.asOwner((client) => ensurePartitions(client, payment, [YEAR]));
  const columns = `import_id, sources, employee_id, agency, poi, pay_period, hist_no, ${AMOUNTS.map(({ column }) => `"${column}"`)}`;
  const copy = copyFrom(`COPY paygraph.payments (${columns}) FROM STDIN CSV`);
  return timed(() => installation.asOwner((client) => pipeline(createReadStream(path), client.query(copy))));
}

async function wholeCommand({ settings }: Installation, path: string) {
  const args = ['--import', REPORT_MEMORY, packagePath('dist', 'cli', 'main.js'), 'import', path];
  const run = () =>
    promisify(execFile)(process.execPath, args, {
      env: { PATH: process.env.PATH, PAYGRAPH_HOME: settings.PAYGRAPH_HOME },
    });
  const { seconds, result } = await timed(run);
  const peakMb = (Number(/maxRSS (\d+)/.exec(result.stderr)?.[1]) * 1024) / 1e6;
  return { seconds, peakMb, fileMb: (await stat(path)).size / 1e6, again: (await timed(run)).seconds };
}

const table = [['ROWS', 'FILE MB', 'COPY S', 'IMPORT S', 'ROWS/S', 'SHARE OF COPY RATE', 'PEAK MB', 'AGAIN S']];
for (const rows of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200_000, 2_000_000]) {
  const copy = await withRows(rows, true, plainCopy);
  const { seconds, peakMb, fileMb, again } = await withRows(rows, false, wholeCommand);
  const times = [
    copy.seconds.toFixed(1),
    seconds.toFixed(1),
    (rows / seconds).toFixed(0),
    (copy.seconds / seconds).toFixed(2),
  ];
  table.push([String(rows), fileMb.toFixed(0), ...times, peakMb.toFixed(0), again.toFixed(1)]);
}
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}\n${formatTable(table)}`);
