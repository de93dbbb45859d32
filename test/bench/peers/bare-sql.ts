// The very statements that Paygraph runs for each question, recorded once and then sent through bare pg, with the
// rows returned as JSON. It has row security, and no GraphQL, sign-in, grants or audit trail.
import { createServer } from 'node:http';
import pg from 'pg';
import { connectionConfig } from '../../../db/connection.ts';
import { isEmployeeId } from '../../../schema/declare/record-id.ts';

const { url, settings, recordings } = JSON.parse(process.env.BENCH_PEER);
const pool = new pg.Pool({ ...connectionConfig(url), max: 10, pipeline: true, idleTimeoutMillis: 0 });
const SET = 'SELECT count(set_config(n, v, true)) FROM unnest($1::text[], $2::text[]) s(n, v)';

async function answer({ query, variables }) {
  const { steps, recordedFor } = recordings[query];
  const swap = (value) => variables[Object.keys(recordedFor).find((name) => recordedFor[name] === value)] ?? value;
  const answers = [];
  let employees = [];
  for (const [step, { plan, statements }] of steps.entries()) {
    const fill = (value) =>
      Array.isArray(value) ? (isEmployeeId(value[0]) ? employees : value.map(swap)) : swap(value);
    const all = [...settings, ['plan_cache_mode', plan === 'search' ? 'auto' : 'force_generic_plan'], ['jit', 'off']];
    const client = await pool.connect();
    client.connection.stream.cork();
    const sent = [
      client.query('BEGIN READ ONLY'),
      client.query({ name: 'set', text: SET, values: [all.map(([name]) => name), all.map(([, value]) => value)] }),
      ...statements.map(({ sql, parameters }, index) =>
        client.query({
          name: plan === 'search' ? undefined : `${query} ${step} ${index}`,
          text: sql,
          values: parameters.map(fill),
        }),
      ),
      client.query('COMMIT'),
    ];
    client.connection.stream.uncork();
    const results = (await Promise.all(sent).finally(() => client.release())).slice(2, -1);
    if (step === 0)
      employees = [...new Set(results[0].rows.slice(0, 200).map((row) => row.employeeId ?? row.employee_id))];
    answers.push(...results.map(({ rows }) => rows));
  }
  return answers;
}

const server = createServer((request, response) => {
  let body = '';
  request
    .on('data', (chunk) => (body += chunk))
    .on('end', async () => response.end(JSON.stringify(await answer(JSON.parse(body)))));
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
