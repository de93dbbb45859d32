import { allActions, effectiveHistory } from '../../../db/personnel/history.ts';
import type { Reader } from '../../../db/reader/reader.ts';
import { periodEnd, periodStart } from '../../../schema/calendar/pay-period.ts';
import type { Row } from '../../../schema/declare/index.ts';
import type { Change } from '../../../schema/personnel/changes.ts';
import { personnelRecord } from '../../../schema/records/index.ts';
import * as release from '../../../schema/special-payments/release.ts';
import { cite, type Evidence } from './evidence.ts';
import { asFacts, type Fact, groupBy, reading } from './facts.ts';
import { dayText } from './wording.ts';

const FIELDS = ['salary', 'payPlan', 'grade', 'step', 'title'] as const;
const ACTIONS = reading(personnelRecord, FIELDS);

/** A personnel action or statement of status that stands, as corrected. */
export type Action = Row<typeof personnelRecord, (typeof FIELDS)[number]> & Fact;
export type ChangingAction = Action & { readonly changes: readonly Change[] };

/** Earliest first. */
export async function readActions(reader: Reader, employeeId: string): Promise<Action[]> {
  if (reader.access.scopes(personnelRecord).size === 0) return [];
  const standing = (await allActions(reader, employeeId, FIELDS)).filter(({ cancelled }) => !cancelled);
  return asFacts(reader, ACTIONS, standing.map(({ record }) => record).reverse());
}

/** Latest first, each with what it changed. */
export async function readChangingActions(reader: Reader, employeeId: string): Promise<ChangingAction[]> {
  const entries = await effectiveHistory(reader, employeeId, FIELDS);
  return asFacts(
    reader,
    ACTIONS,
    entries.map(({ record, changes }) => ({ ...record, changes })),
  );
}

export function actionName({ natureOfAction, meanings }: Action): string {
  return natureOfAction === null ? 'Statement of status' : (meanings.natureOfAction ?? `Action ${natureOfAction}`);
}

export function citeAction(action: Action): Evidence {
  return cite(action, `${actionName(action)}, effective ${dayText(action.effectiveDate)}`);
}

export function isAppointment({ natureOfAction }: Pick<Action, 'natureOfAction'>): boolean {
  return release.isAccession(natureOfAction);
}

export function isSeparation({ natureOfAction }: Pick<Action, 'natureOfAction'>): boolean {
  return release.isSeparation(natureOfAction);
}

/** The separation before a period, or else the appointment after it, when no agency in view had the employee in it. */
export function offRolls(actions: readonly Action[], period: string): Action | null {
  const [start, end] = [periodStart(period), periodEnd(period)];
  const reasons = [...groupBy(actions, ({ agency }) => agency).values()].map((history) => {
    const last = history.findLast(
      (action) => action.effectiveDate <= end && (isSeparation(action) || isAppointment(action)),
    );
    if (last) return isSeparation(last) && last.effectiveDate < start ? last : null;
    return history[0].effectiveDate > end && isAppointment(history[0]) ? history[0] : null;
  });
  const found = reasons
    .filter((reason) => reason !== null)
    .sort((a, b) => (a.effectiveDate < b.effectiveDate ? -1 : 1));
  return found.length < reasons.length ? null : (found.findLast(isSeparation) ?? found[0] ?? null);
}
