import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { Refusal } from '../../../schema/refusal.ts';
import { expandExponent } from '../../../schema/values/plain-number.ts';
import type { InputFile } from '../file-format.ts';
import { type Grid, OPENING_ROWS } from './grid.ts';

// A workbook is read whole, so its size is checked first.
const MAX_FILE_MB = 20;
const MAX_UNPACKED_MB = 100;
const MAX_CELLS = 5_000_000;

function tooLarge(limit: string): Refusal {
  return new Refusal(
    `The workbook is over the limit of ${limit}. Save it as CSV, which has no limit.`,
    'LIMIT_EXCEEDED',
  );
}

async function unpack(file: InputFile): Promise<Record<string, Uint8Array>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file.open()) {
    size += chunk.length;
    if (size > MAX_FILE_MB * 1e6) throw tooLarge(`${MAX_FILE_MB} MB`);
    chunks.push(chunk);
  }
  let unpacked = 0;
  return unzipSync(Buffer.concat(chunks), {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked > MAX_UNPACKED_MB * 1e6) throw tooLarge(`${MAX_UNPACKED_MB} MB unpacked`);
      return true;
    },
  });
}

/** The cells in the rectangle that a sheet's values span, all of which the library fills. */
function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters = '', row] of xml.matchAll(/ r="([A-Z]*)(\d+)"(?![^<>]*\/>)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

/** The library reads an error, and a formula that was never calculated, as an empty cell. As text they are refused. */
function withErrorsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c [^<>]*?)t="e"/g, '$1t="str"')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str"[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>)<v)[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>#UNCALCULATED!</v></c>',
    );
}

/** Excel works to 15 digits, and stores 1487.2 as 1487.1999999999998. A longer whole number has lost digits. */
function numberText(stored: string): string {
  const number = Number(Number(stored).toPrecision(15));
  return Math.abs(number) >= 1e15 ? number.toExponential() : expandExponent(String(number));
}

function cellText(cell: unknown): string {
  // A date is stored as a fraction of days, which can fall a hair short of midnight.
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? '#NUM!' : new Date(cell.getTime() + 500).toISOString().slice(0, 10);
  return String(cell ?? '');
}

async function sheetsOf(file: InputFile): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = await unpack(file);
  if (!parts['xl/workbook.xml'])
    throw new Refusal('It is a zip file but not an XLSX workbook. Unpack it, or save it as XLSX or CSV.');
  let cells = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    if (!name.startsWith('xl/worksheets/')) continue;
    const xml = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    cells += cellsSpanned(xml);
    if (cells > MAX_CELLS) throw tooLarge(`${MAX_CELLS.toLocaleString('en-US')} cells`);
    parts[name] = Buffer.from(withErrorsAsText(xml), 'latin1');
  }
  const zip = zipSync(parts, { level: 0 });
  return readWorkbook(Buffer.from(zip.buffer, zip.byteOffset, zip.length), { parseNumber: numberText });
}

/** The sheets of an XLSX file that are not empty. */
export async function workbookGrids(file: InputFile): Promise<Grid[]> {
  const all = await sheetsOf(file).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    throw new Refusal('The workbook is cut short or damaged. Copy it again, or open it and save it anew.');
  });
  const sheets = all.filter(({ data }) => data.length > 0);
  return sheets.map(({ sheet, data }) => {
    const rows = data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) }));
    return {
      name: sheets.length > 1 ? `${file.name} (${sheet})` : file.name,
      openings: new Map([['', rows.slice(0, OPENING_ROWS)]]),
      read: () => [rows],
    };
  });
}
