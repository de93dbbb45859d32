import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../schema/refusal.ts';
import type { InputFile } from './file-format.ts';

async function filesAt(path: string): Promise<string[]> {
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot read ${path} (${error.code}). Check the path.`);
  });
  if (!found.isDirectory()) return [resolve(path)];
  const names = (await readdir(path)).filter((name) => !name.startsWith('.')).sort();
  return (await Promise.all(names.map((name) => filesAt(join(path, name))))).flat();
}

/** The files at or below some paths, each once. Hidden ones are passed over. */
export async function listFiles(paths: readonly string[]): Promise<string[]> {
  const files = [...new Set((await Promise.all(paths.map(filesAt))).flat())];
  if (files.length === 0) throw new Refusal(`There are no files in ${paths.join(', ')}. Check the path.`);
  return files;
}

export async function openFile(path: string): Promise<InputFile> {
  const head = await buffer(createReadStream(path, { end: 65_535 }));
  return { path, name: basename(path), head, open: () => createReadStream(path) };
}
