import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, startCli } from '../support/cli.ts';
import { folderWith, SAMPLE } from '../support/files.ts';
import { post } from '../support/paygraph.ts';

const QUERY = '{ employees(filter: {lastName: "muño"}) { nodes { name { last } } } }';
const FOUND = { employees: { nodes: [{ name: { last: 'Muñoz' } }] } };

// The tests follow one installation through its life. Its folder is one that only its owner can enter.
const env = { PAYGRAPH_HOME: join(folderWith(), 'home'), LANG: undefined, LC_ALL: undefined };
const pidFile = join(env.PAYGRAPH_HOME, 'postgres', 'data', 'postmaster.pid');
const answer = async (settings = env) => JSON.parse((await runCli(['query', 'desk', QUERY], settings)).stdout).data;

test('two first commands at once share one new server, and the last one stops it', async () => {
  const results = await Promise.all([
    runCli(['import', SAMPLE], env),
    runCli(['grant', 'desk', '--agency', 'AG90', '--poi', '5317'], env),
  ]);
  expect(results.map(({ code, stderr }) => (code === 0 ? 0 : stderr))).toEqual([0, 0]);
  expect(existsSync(pidFile)).toBe(false);
});

test('a command shares a running server, and all is well after both are killed', async () => {
  const server = await startCli(['serve'], env);
  const token = (await runCli(['token', 'desk'], env)).stdout.trim();
  expect((await runCli(['grants'], env)).stdout).toMatch(/desk +AG90 +5317/);
  expect((await post(server.url, token, { query: QUERY })).data).toEqual(FOUND);

  await server.stop('SIGKILL');
  process.kill(Number.parseInt(readFileSync(pidFile, 'utf8'), 10), 'SIGKILL');
  expect(await answer()).toEqual(FOUND);
  expect(existsSync(pidFile)).toBe(false);
});

test('a copy of the home folder is a backup that opens elsewhere', async () => {
  const restored = join(folderWith(), 'restored');
  cpSync(env.PAYGRAPH_HOME, restored, { recursive: true });
  expect(await answer({ ...env, PAYGRAPH_HOME: restored })).toEqual(FOUND);
});

test.for([
  [['--help'], 0, /import/],
  [['nonsense'], 2, /unknown command/],
  [['grant', 'desk'], 2, /--agency/],
  [['grant', 'desk', '--agency', 'AG90', '--poi', '12'], 2, /leading zeros/],
  [['grant', 'desk', '--agency', 'AG', '--poi', '0012'], 2, /one agency/],
])('paygraph %s', async ([args, status, message]) => {
  const { code, stdout, stderr } = await runCli(args, env);
  expect(code).toBe(status);
  expect(status === 0 ? stdout : stderr).toMatch(message);
  expect(status === 0 ? stderr : stdout).toBe('');
});
