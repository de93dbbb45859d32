// PostGraphile 5 over Paygraph's own tables, role and row policies. It is spared sign-in, grants and the audit trail.
import { createServer } from 'node:http';
import { postgraphile } from 'postgraphile';
import { makePgService } from 'postgraphile/adaptors/pg';
import { grafserv } from 'postgraphile/grafserv/node';
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
import { jsonPgSmartTags } from 'postgraphile/utils';

const { url, settings } = JSON.parse(process.env.BENCH_PEER);
const PAYMENT = 'employee_id, pay_period, hist_no, agency';
const ofPerson = (name) =>
  `(employee_id) references paygraph.identities (employee_id)|@fieldName person|@foreignSimpleFieldName ${name}`;
const ofParent = (table, name) =>
  `(${PAYMENT}) references paygraph.${table} (${PAYMENT})|@fieldName parent|@foreignSimpleFieldName ${name}|@foreignSingleFieldName ${name}`;

const tags = {
  identities: { unique: 'employee_id' },
  people: { foreignKey: ofPerson('names') },
  personnel_records: { foreignKey: ofPerson('positions') },
  quick_service_requests: { foreignKey: ofPerson('advances') },
  payments: { foreignKey: ofPerson('payments') },
  timesheets: { foreignKey: ofParent('payments', 'timesheet') },
  timesheet_lines: { foreignKey: ofParent('timesheets', 'lines') },
  appropriation_charges: { foreignKey: ofParent('payments', 'charges') },
  thrift_savings: { foreignKey: ofParent('payments', 'thrift') },
};
const config = {
  class: Object.fromEntries(Object.entries(tags).map(([table, tags]) => [`paygraph.${table}`, { tags }])),
};
const pgSettings = Object.fromEntries(settings);

const server = createServer();
await postgraphile({
  extends: [PostGraphileAmberPreset],
  plugins: [jsonPgSmartTags({ version: 1, config })],
  disablePlugins: ['PgIndexBehaviorsPlugin', 'NodePlugin'],
  pgServices: [makePgService({ connectionString: url, schemas: ['paygraph'], poolConfig: { max: 10 }, pubsub: false })],
  schema: { defaultBehavior: '+list -connection -insert -update -delete' },
  grafast: { context: () => ({ pgSettings }) },
  grafserv: { graphiql: false, websockets: false },
})
  .createServ(grafserv)
  .addTo(server);
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
