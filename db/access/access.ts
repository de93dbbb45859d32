import { type Realm, type Scope, SENSITIVE_CLASSES } from '../../schema/access-terms.ts';
import { realms, rowRealms } from '../../schema/catalog.ts';
import type { Grant } from './grants.ts';

function opens(grant: Grant, { domain, sensitive }: Realm): boolean {
  if (!grant.domains.includes(domain)) return false;
  if (sensitive === 'everything') return SENSITIVE_CLASSES.every((name) => grant.sensitive.includes(name));
  return !sensitive || grant.sensitive.includes(sensitive);
}

/** Where a grant holds: `*`, `AG`, `AG90` or `AG90/5317`. */
export function scopesOf({ agency, pois }: Grant): string[] {
  return pois ? pois.map((poi) => `${agency}/${poi}`) : [agency];
}

export interface AccessOptions {
  readonly summaries?: boolean;
  readonly ownEmployeeId?: string | null;
}

/** What one set of grants opens. Each grant's domains and classes hold only within its own scope. */
export class Access {
  /** All the caller's grants, summary-only ones too. */
  readonly grants: readonly Grant[];
  /** The names and values of the settings that the row policies read. */
  readonly settings: readonly (readonly [name: string, value: string])[];
  /** The caller's own employee record, if they are linked to one. */
  readonly ownEmployeeId: string | null;
  readonly #counted: readonly Grant[];
  readonly #scopes = new Map<string, Map<string | undefined, ReadonlySet<string>>>();

  /** Summary-only grants open nothing unless asked for, which only a grouped report may do. */
  constructor(grants: readonly Grant[], { summaries = false, ownEmployeeId = null }: AccessOptions = {}) {
    this.ownEmployeeId = ownEmployeeId;
    this.grants = grants;
    this.#counted = summaries ? grants : grants.filter((grant) => !grant.summaryOnly);

    const settings: [string, string][] = [];
    const realmsByScope: Record<string, string[]> = {};
    for (const [name, realm] of realms) {
      const scopes = [...this.scopes(realm)];
      // Scopes hold no quotes or backslashes, and JSON would escape them as an array literal does.
      if (scopes.length > 0) settings.push([`paygraph.${name}`, `{${JSON.stringify(scopes).slice(1, -1)}}`]);
      if (rowRealms.has(name))
        for (const scope of scopes) realmsByScope[scope] = [...(realmsByScope[scope] ?? []), name];
    }
    this.settings = [...settings, ['paygraph.realms', JSON.stringify(realmsByScope)]];
  }

  /** Where the caller may read the audit trail. */
  get auditedScopes(): string[] {
    return this.grants.filter(({ auditor }) => auditor).flatMap(scopesOf);
  }

  /** Where a realm is open: `*`, `AG`, `AG90` or `AG90/5317`. */
  scopes(realm: Realm): ReadonlySet<string> {
    const { domain, sensitive } = realm;
    let scopes = this.#scopes.get(domain)?.get(sensitive);
    if (!scopes) {
      scopes = new Set(this.#counted.filter((grant) => opens(grant, realm)).flatMap(scopesOf));
      this.#scopes.set(domain, (this.#scopes.get(domain) ?? new Map()).set(sensitive, scopes));
    }
    return scopes;
  }

  /** The row policy's rule, for saying what is withheld. PostgreSQL, not this, decides which rows are read. */
  allows(realm: Realm, { agency, poi }: Scope): boolean {
    const scopes = this.scopes(realm);
    return (
      scopes.has(agency) ||
      (poi !== null && scopes.has(`${agency}/${poi}`)) ||
      scopes.has(agency.slice(0, 2)) ||
      scopes.has('*')
    );
  }
}
