import { recordNamed } from './catalog.ts';
import type { RecordType } from './declare/index.ts';

/** The fields that lead from the root of the graph to a record, `employee.timesheets.lines`, or else its type's name. */
export function recordPath(record: RecordType): string {
  const onEmployee = record.listedOn?.Employee ?? record.behind?.Employee?.[0];
  if (onEmployee) return `employee.${onEmployee}`;
  for (const [typeName, field] of Object.entries(record.listedOn ?? {})) {
    const parent = recordNamed.get(typeName);
    if (parent) return `${recordPath(parent)}.${field}`;
  }
  return record.name;
}
