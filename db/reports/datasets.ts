import { records } from '../../schema/catalog.ts';
import { nearest, squash } from '../../schema/nearest.ts';
import { Refusal } from '../../schema/refusal.ts';
import type { Column, Dataset } from './dataset.ts';
import { recordDataset } from './record-dataset.ts';

/** All that can be reported on, by name. */
export const datasets: readonly Dataset[] = records.map((record) => recordDataset(record, []));

export function datasetNamed(name: string): Dataset {
  const dataset = datasets.find((each) => each.name === name);
  if (dataset) return dataset;
  const guess = nearest(name, datasets.map((each) => each.name));
  throw new Refusal(`There is no record named ${JSON.stringify(name)}. Did you mean ${guess}?`);
}

/** A right name in the wrong place, or a legacy label, is a better guess than a similar spelling. */
function guessColumn({ columns, record }: Dataset, typed: string): string | undefined {
  const names = [...columns.keys()];
  const isTyped = (name: string): boolean => squash(name) === squash(typed);
  return (
    names.find(isTyped) ??
    names.find((name) => isTyped(name.slice(name.indexOf('.') + 1))) ??
    record.fields.find(({ name, labels }) => columns.has(name) && Object.values(labels).some(isTyped))?.name ??
    nearest(typed, names)
  );
}

export function columnNamed(dataset: Dataset, name: string): Column {
  const column = dataset.columns.get(name);
  if (column) return column;
  throw new Refusal(`${dataset.name} has no field ${JSON.stringify(name)}. Did you mean ${guessColumn(dataset, name)}?`);
}
