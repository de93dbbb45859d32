import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { packagePath } from '../../db/package-path.ts';

export const SAMPLE = packagePath('test', 'fixtures', 'sample');

export const contract = JSON.parse(readFileSync(packagePath('test', 'fixtures', 'cases.json'), 'utf8'));

/** A new folder, removed when the run ends, holding the given files. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(inject('folder'), 'files-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** CSV of objects, headed by the keys of all of them. */
export function csv(rows: Record<string, unknown>[]) {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  const cell = (value) => (/[",\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : (value ?? ''));
  return [headers, ...rows.map((row) => headers.map((header) => row[header]))]
    .map((row) => `${row.map(cell).join()}\n`)
    .join('');
}
