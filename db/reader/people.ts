import DataLoader from 'dataloader';
import type { Realm, Scope } from '../../schema/access-terms.ts';
import { today } from '../../schema/calendar/day.ts';
import { rowRealms } from '../../schema/catalog.ts';
import { isEmployeeId } from '../../schema/declare/record-id.ts';
import type { CallerSession } from '../serving/caller-session.ts';
import type { Witness } from './witness.ts';

export interface PersonName {
  readonly last: string;
  readonly first: string | null;
  readonly middle: string | null;
}

/** An employee as one caller knows them. */
export interface Person {
  readonly id: string;
  readonly name: PersonName | null;
  /** The names before the current one, latest first. */
  readonly formerNames: readonly PersonName[];
  /** The employer's own number, for someone whose files give no SSN. */
  readonly employeeNumber: string | null;
  /** Where the caller sees records of theirs, the current one first. */
  readonly scopes: readonly Scope[];
  /** Null when withheld. Reading one of these two counts as disclosing it. */
  readonly ssn: string | null;
  readonly birthDate: string | null;
  /** The SSNs that they no longer have; null when withheld. Reading it counts as disclosing the SSN. */
  readonly formerSsns: readonly string[] | null;
  readonly withheld: readonly ('ssn' | 'birthDate')[];
}

/** A row of the directory. */
export interface Entry extends Scope {
  readonly employee_id: string;
  readonly entry: number;
  readonly realms: readonly string[];
  readonly since: string;
  readonly ssn: string | null;
  /** These two are null unless the SSN has changed. Before `ssn_since`, the first of the former ones holds. */
  readonly former_ssns: readonly string[] | null;
  readonly ssn_since: string | null;
  readonly employee_number: string | null;
  readonly last_name: string | null;
  readonly first_name: string | null;
  readonly middle_name: string | null;
  readonly birth_date: string | null;
}

export const ENTRY_COLUMNS = `p.employee_id, p.entry, p.agency, p.poi, p.realms, p.since, p.ssn, p.employee_number,
  p.last_name, p.first_name, p.middle_name, p.birth_date, p.former_ssns, p.ssn_since`;

/** Puts a person's current entry first: the latest that has begun, or else the first to come. */
export function currentFirst(alias: string, day: string): string {
  return `${alias}.since > ${day}, abs(${alias}.since - ${day}), ${alias}.entry DESC`;
}

const BY_ID = `SELECT p.employee_id AS key, ${ENTRY_COLUMNS} FROM paygraph.people p
  WHERE p.employee_id = ANY ($1::uuid[]) ORDER BY ${currentFirst('p', '$2::date')}`;
const BY_IDENTITY = `SELECT i.identity AS key, ${ENTRY_COLUMNS}
  FROM paygraph.identities i JOIN paygraph.people p USING (employee_id)
  WHERE i.identity = ANY ($1::text[]) ORDER BY ${currentFirst('p', '$2::date')}`;

function nameOf({ last_name, first_name, middle_name }: Entry): PersonName | null {
  return last_name === null ? null : { last: last_name, first: first_name, middle: middle_name };
}

function sameName(a: PersonName | null, b: PersonName | null): boolean {
  return a?.last === b?.last && a?.first === b?.first && a?.middle === b?.middle;
}

/** The people whom a caller can see: those with at least one record in the caller's scope. */
export class People {
  readonly #session: CallerSession;
  readonly #witness: Witness | undefined;
  readonly #byId = new DataLoader<string, Person | null>((ids) => this.#load(BY_ID, ids));
  readonly #byIdentity = new DataLoader<string, Person | null>((identities) => this.#load(BY_IDENTITY, identities));

  constructor(session: CallerSession, witness: Witness | undefined) {
    this.#session = session;
    this.#witness = witness;
  }

  byId(id: string): Promise<Person | null> {
    return isEmployeeId(id) ? this.#byId.load(id) : Promise.resolve(null);
  }

  /** By an SSN, current or former, or by `AGENCY#number`. */
  byIdentity(identity: string): Promise<Person | null> {
    return this.#byIdentity.load(identity);
  }

  /** Makes people of directory entries that come grouped under some key, each group's current entry first. */
  gather(entries: readonly (Entry & { key: string })[]): Map<string, Person> {
    const groups = new Map<string, [Entry, ...Entry[]]>();
    for (const entry of entries) {
      const group = groups.get(entry.key);
      if (group) group.push(entry);
      else groups.set(entry.key, [entry]);
    }
    const day = today();
    const people = new Map([...groups].map(([key, group]) => [key, this.#toPerson(group, day)]));
    for (const person of people.values()) this.#byId.prime(person.id, person);
    this.#witness?.people([...people.values()]);
    return people;
  }

  async #load(sql: string, keys: readonly string[]): Promise<(Person | null)[]> {
    const entries = await this.#session.run<Entry & { key: string }>({ sql, parameters: [keys, today()] }, 'lookup');
    const people = this.gather(entries);
    return keys.map((key) => people.get(key) ?? null);
  }

  #toPerson(entries: readonly [Entry, ...Entry[]], day: string): Person {
    const { access } = this.#session;
    const [current] = entries;
    // The class must come with a domain in which the caller sees this person.
    const seesSsn = entries.some((entry) =>
      entry.realms.some((name) => {
        const realm = rowRealms.get(name) as Realm;
        return access.allows(realm, entry) && access.allows({ domain: realm.domain, sensitive: 'ssn' }, entry);
      }),
    );
    const withBirth = entries.filter((entry) => access.allows({ domain: 'personnel', sensitive: 'birth' }, entry));
    const birthDate = withBirth.find((entry) => entry.birth_date)?.birth_date ?? null;
    const names = entries.filter((entry) => entry === current || entry.since <= day).map(nameOf);
    const disclosed = (sensitive: 'ssn' | 'birth', value: string | null): string | null => {
      if (value !== null) this.#witness?.personalValue(person, sensitive);
      return value;
    };
    const pending = current.ssn_since !== null && current.ssn_since > day;
    const [ssn = null, ...formerSsns] = [current.ssn ?? [], current.former_ssns ?? []].flat().slice(pending ? 1 : 0);
    const person: Person = {
      id: current.employee_id,
      name: names[0] ?? null,
      formerNames: names
        .filter((name, index) => index > 0 && names.findIndex((other) => sameName(name, other)) === index)
        .filter((name) => name !== null),
      employeeNumber: current.employee_number,
      scopes: entries
        .filter((entry, index) => entries.findIndex((e) => e.agency === entry.agency && e.poi === entry.poi) === index)
        .map(({ agency, poi }) => ({ agency, poi })),
      get ssn() {
        return disclosed('ssn', seesSsn ? ssn : null);
      },
      get formerSsns() {
        if (seesSsn) disclosed('ssn', formerSsns[0] ?? null);
        return seesSsn ? formerSsns : null;
      },
      get birthDate() {
        return disclosed('birth', birthDate);
      },
      withheld: [...(seesSsn ? [] : ['ssn' as const]), ...(withBirth.length > 0 ? [] : ['birthDate' as const])],
    };
    return person;
  }
}
