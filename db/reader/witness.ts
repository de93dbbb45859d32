import type { AnyRow, RecordType } from '../../schema/declare/index.ts';
import type { Person } from './people.ts';

/** Told of everything that a reader hands out. */
export interface Witness {
  rows(record: RecordType, rows: readonly AnyRow[]): void;
  people(people: readonly Person[]): void;
  /** A person's SSN or birth date was given, beyond their name. */
  personalValue(person: Person, sensitive: 'ssn' | 'birth'): void;
}
