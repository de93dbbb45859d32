import { records } from '../../../schema/catalog.ts';
import type { Field, RecordType } from '../../../schema/declare/index.ts';
import { squash } from '../../../schema/nearest.ts';
import { Refusal } from '../../../schema/refusal.ts';

export type Column = Field | 'ssn' | 'agency' | 'poi';

/** One way to head an extract: a record, with the labels of one of its screens going first where two collide. */
export interface Heading {
  readonly record: RecordType;
  readonly screen: string | undefined;
  /** By squashed header. */
  readonly columns: ReadonlyMap<string, Column>;
  readonly headers: readonly string[];
}

const OWNER_COLUMNS: readonly [string, Column][] = [
  ['SSN', 'ssn'],
  ['SSNO', 'ssn'],
  ['AGENCY', 'agency'],
  ['AGCY', 'agency'],
  ['POI', 'poi'],
];

function headingOf(record: RecordType, screen: string | undefined): Heading {
  const named = (fields: readonly Field[]): [string, Column][] => fields.map((field) => [field.name, field]);
  const labelled = (wanted: (id: string) => boolean): [string, Column][] =>
    record.fields.flatMap((field) =>
      Object.entries(field.labels).flatMap(([id, label]): [string, Column][] => (wanted(id) ? [[label, field]] : [])),
    );
  const byRank = [
    ...OWNER_COLUMNS,
    ...named(record.keys),
    ...labelled((id) => id === screen),
    ...named(record.fields),
    ...labelled((id) => id !== screen),
  ];
  const columns = new Map(byRank.toReversed().map(([header, column]) => [squash(header), column]));
  return { record, screen, columns, headers: byRank.map(([header]) => header) };
}

const HEADINGS: readonly Heading[] = records.flatMap((record) => {
  const screens = new Set(record.fields.flatMap(({ labels }) => Object.keys(labels)));
  return [undefined, ...screens].map((screen) => headingOf(record, screen));
});

function namesOf({ record, screen }: Heading): string[] {
  return (screen ? [screen] : [record.kind, record.name, record.table]).map(squash);
}

/** Tells which record a file holds: by `kind` if given, else by its headers, with its name to break a tie. */
export function chooseHeading(headers: readonly string[], fileName: string, kind: string | undefined): Heading {
  const named = kind ? HEADINGS.filter((heading) => namesOf(heading).includes(squash(kind))) : HEADINGS;
  const candidates = HEADINGS.filter((h) => named.some((n) => n === h || (!n.screen && n.record === h.record)));
  if (candidates.length === 0) {
    throw new Refusal(`There is no kind ${kind}. Use a screen number, or ${records.map((r) => r.kind).join(', ')}.`);
  }
  const scored = candidates.map((heading) => {
    const found = headers.map((header) => heading.columns.get(squash(header)));
    const inName = Math.max(0, ...namesOf(heading).map((name) => (squash(fileName).includes(name) ? name.length : 0)));
    const onScreen = found.filter(
      (c, i) => typeof c === 'object' && heading.screen && c.labels[heading.screen] === headers[i],
    );
    return {
      heading,
      score: new Set(found.filter(Boolean)).size * 100 + Math.min(inName, 99),
      onScreen: onScreen.length,
    };
  });
  scored.sort((a, b) => b.score - a.score || b.onScreen - a.onScreen);
  const [best] = scored as [(typeof scored)[number]];
  const rival = scored.find(({ score, heading }) => score === best.score && heading.record !== best.heading.record);
  if (rival) {
    const kinds = `${best.heading.record.kind} or ${rival.heading.record.kind}`;
    throw new Refusal(
      `The headers do not show what kind of record this is: ${kinds}, for instance. Say which with --as.`,
    );
  }
  return best.heading;
}
