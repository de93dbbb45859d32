import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../db/package-path.ts';

const LAYERS = ['cli', 'gateway', 'subgraphs', 'db', 'schema'];

const sources = LAYERS.flatMap((layer) =>
  readdirSync(packagePath(layer), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => posix.join(layer, path.replaceAll('\\', '/'))),
).map((file) => ({ file, text: readFileSync(packagePath(file), 'utf8') }));

const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:^(?:import|export|\}).* from |^import |\bimport\()'([^']+)'/gm)].map(([, name]) => ({
    file,
    local: name.startsWith('.'),
    target: name.startsWith('.') ? posix.join(posix.dirname(file), name) : name,
  })),
);
const part = (path, index) => path.split('/')[index];

test('imports point down the layers only', () => {
  const local = imports.filter(({ local }) => local);
  expect(local.length).toBeGreaterThan(sources.length);
  expect(local.filter(({ file, target }) => LAYERS.indexOf(part(target, 0)) < LAYERS.indexOf(part(file, 0)))).toEqual(
    [],
  );
});

test('no subgraph imports another', () => {
  const between = imports.filter(
    ({ file, target }) => /^subgraphs\/.+\//.test(file) && target.startsWith('subgraphs/'),
  );
  expect(between.filter(({ file, target }) => ![part(file, 1), 'kit'].includes(part(target, 1)))).toEqual([]);
});

test('schema/ does no I/O, and subgraphs have no connection of their own', () => {
  const io = /^(node:(fs|net|http|child_process)|pg$)/;
  expect(imports.filter(({ file, target }) => /^(schema|subgraphs)\//.test(file) && io.test(target))).toEqual([]);
});

test('only db/ names a table, so nothing else can read around the masks', () => {
  const naming = sources.filter(({ text }) => /\b(FROM|JOIN) paygraph(_private)?\./.test(text)).map(({ file }) => file);
  expect(naming.length).toBeGreaterThan(0);
  expect(naming.filter((file) => !file.startsWith('db/'))).toEqual([]);
});
