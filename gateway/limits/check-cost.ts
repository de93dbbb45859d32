import { type GraphQLInputType, getArgumentValues, getNamedType, isInputObjectType } from 'graphql';
import { countPeriods, type PeriodRangeInput } from '../../schema/calendar/pay-period.ts';
import { MAX_PAGE_SIZE } from '../../subgraphs/kit/paging.ts';
import { type Limits, overLimit } from './limits.ts';
import type { Branch, Selected } from './selected.ts';

type Values = Readonly<Record<string, unknown>>;

// The cost is an estimate of the answer's size: 1 for each value, and this much more for each object.
const OBJECT_COST = 4;
const DEFAULT_PERIODS = 26;
const USUAL_LIST = 10;
const INTROSPECTION_LISTS: Readonly<Record<string, number>> = { __Type: 50, __InputValue: 2 };

/** The longest range of periods anywhere in an argument, or 0. */
function spanOf(type: GraphQLInputType, value: unknown): number {
  const named = getNamedType(type);
  if (value == null || !isInputObjectType(named)) return 0;
  if (Array.isArray(value)) return value.reduce((most, item) => Math.max(most, spanOf(named, item)), 0);
  if (named.name === 'PayPeriodRange') {
    const { from, to } = value as PeriodRangeInput;
    return Math.max(1, countPeriods({ from, to: to ?? from }));
  }
  return Math.max(
    0,
    ...Object.values(named.getFields()).map((field) => spanOf(field.type, (value as Values)[field.name])),
  );
}

/** How many items a field's arguments ask for, if they say. */
function sizeAsked({ field, node }: Branch, variables: Values, limits: Limits): number | undefined {
  if (field.args.length === 0) return undefined;
  const values = getArgumentValues(field, node, variables);
  const span = Math.max(...field.args.map(({ name, type }) => spanOf(type, values[name])));
  if (span > limits.periods) {
    throw overLimit(`\`${field.name}\` spans ${span} pay periods, and the most is ${limits.periods}. Ask in parts.`);
  }
  const page = field.args.find(({ name }) => name === 'first');
  if (page) {
    const first = Number(values.first ?? page.defaultValue ?? MAX_PAGE_SIZE);
    if (first <= MAX_PAGE_SIZE) return Math.max(first, 1);
    throw overLimit(`A page holds ${MAX_PAGE_SIZE} at most. Ask for fewer, and go on with \`after\`.`);
  }
  if (Array.isArray(values.representations)) return values.representations.length;
  return span || (field.args.some(({ name }) => name === 'periods') ? DEFAULT_PERIODS : undefined);
}

/** `pageSize` is what the parent's arguments asked for, which a connection's lists then hold. */
function costOf({ names, branches }: Selected, variables: Values, limits: Limits, pageSize?: number): number {
  let cost = names.length;
  for (const branch of branches) {
    const asked = sizeAsked(branch, variables, limits);
    const each =
      (branch.node.selectionSet ? OBJECT_COST : 1) +
      costOf(branch, variables, limits, branch.isList ? undefined : asked);
    const usual = (): number => INTROSPECTION_LISTS[getNamedType(branch.field.type).name] ?? USUAL_LIST;
    cost += branch.isList ? each * (asked ?? pageSize ?? usual()) : each;
  }
  return cost;
}

/** Refuses an operation whose pages, periods or estimated answer are too large. */
export function checkCost(selected: Selected, variables: Values, limits: Limits): void {
  const cost = costOf(selected, variables, limits);
  if (cost > limits.cost) {
    throw overLimit(
      `The query's estimated cost is ${cost.toLocaleString('en-US')}, and the most is ${limits.cost.toLocaleString('en-US')}. ` +
        'Ask for smaller pages, fewer periods or fewer fields.',
    );
  }
}
