import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parseAgency, parsePoi } from '../../../schema/access-terms.ts';
import type { Field } from '../../../schema/declare/index.ts';
import { nearest, squash } from '../../../schema/nearest.ts';
import { Refusal } from '../../../schema/refusal.ts';
import { parseSsn } from '../../../schema/ssn.ts';
import { parseValue } from '../../../schema/values/parse-value.ts';
import type { ImportRun, InputFile, TableRow } from '../file-format.ts';
import { ImportRefusal } from '../problems.ts';
import { TABLE_FORMATS } from '../registry.ts';
import { type Column, chooseHeading } from './headers.ts';

type RowReader = (cells: readonly string[], line: number) => Promise<void> | undefined;

async function* decode(bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (error) {
    throw error instanceof TypeError ? new Refusal('The file is not UTF-8 text. Save it as CSV UTF-8.') : error;
  }
}

async function readHeaders(
  file: InputFile,
  headers: string[],
  kind: string | undefined,
  run: ImportRun,
): Promise<RowReader> {
  const heading = chooseHeading(headers, file.name, kind);
  const { record } = heading;
  const columns = headers.map((header, index) => {
    const column = heading.columns.get(squash(header));
    if (!column)
      throw new Refusal(`${record.kind} has no column ${header}. Did you mean ${nearest(header, heading.headers)}?`);
    const twin = headers.slice(0, index).find((other) => heading.columns.get(squash(other)) === column);
    if (twin) throw new Refusal(`The columns ${twin} and ${header} are the same field. Remove one.`);
    return column;
  });
  const required: Column[] = ['ssn', 'agency', ...record.keys.filter((key) => key.key === 'required' && !key.fallback)];
  const missing = required.find((column) => !columns.includes(column));
  if (missing)
    throw new Refusal(
      `${record.kind} needs the column ${typeof missing === 'string' ? missing.toUpperCase() : missing.name}. Add it.`,
    );

  const fields = record.fields.filter((field) => field.key || columns.includes(field));
  const staged = await run.stage.addFile(file.name, heading.screen ?? record.kind);
  const sheet = await run.stage.openSheet(staged, record, fields, columns.includes('poi'));
  const indexes = new Map(columns.map((column, index) => [column, index]));
  const readField = (field: Field, cell: string): string | null => {
    const value = parseValue(field, cell) ?? field.fallback ?? null;
    if (value === null && field.key === 'required')
      throw new Refusal('It is blank, and is part of the key. Fill it in.');
    return value;
  };

  return (cells, line) => {
    if (cells.length !== headers.length) {
      const cause = `It has ${cells.length} values for ${headers.length} columns. Put quotes around a value that holds a comma.`;
      run.problems.add({ file: file.name, line, cause });
      return undefined;
    }
    let sound = true;
    const read = (column: Column, parseCell: (cell: string) => string | null): string | null => {
      const index = indexes.get(column) ?? -1;
      try {
        return parseCell(cells[index] ?? '');
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        sound = false;
        run.problems.add({ file: file.name, line, column: headers[index], cause: error.message });
        return null;
      }
    };
    const owner = {
      identity: read('ssn', parseSsn),
      agency: read('agency', parseAgency) as string,
      poi: read('poi', (cell) => (cell.trim() ? parsePoi(cell) : null)),
    };
    const values = fields.map((field) => read(field, (cell) => readField(field, cell)));
    return sound ? sheet.add(line, owner, values) : undefined;
  };
}

/** Stages an extract: a CSV table of one kind of record. */
export async function readExtract(file: InputFile, kind: string | undefined, run: ImportRun): Promise<void> {
  const parser = parse({ info: true, relax_column_count: true, skip_empty_lines: true, max_record_size: 1 << 20 });
  const rows = pipeline(decode(file.open()), parser, () => {}) as AsyncIterable<{
    record: string[];
    info: { lines: number };
  }>;
  let readRow: RowReader | undefined;
  try {
    for await (const { record, info } of rows) {
      const format = TABLE_FORMATS.find(
        (each) => !readRow && (kind ? each.kind === kind : each.recognisesHeaders(record)),
      );
      if (format) {
        const rest = async function* (): AsyncGenerator<TableRow> {
          for await (const row of rows) yield { line: row.info.lines, cells: row.record };
        };
        return await format.readTable({ name: file.name, headers: record, rows: rest() }, run);
      }
      if (readRow) await readRow(record, info.lines);
      else readRow = await readHeaders(file, record, kind, run);
    }
    if (!readRow) throw new Refusal('The file is empty. An extract starts with a row of headers.');
  } catch (error) {
    if (error instanceof CsvError) {
      const cause = 'Its quotes do not pair up. Put quotes around the whole value, and double any inside it.';
      run.problems.add({ file: file.name, line: Number(error.lines), cause });
    } else if (error instanceof Refusal && !(error instanceof ImportRefusal)) {
      run.problems.add({ file: file.name, cause: error.message });
    } else throw error;
  }
}
