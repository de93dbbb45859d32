export * from './context.ts';
export * from './fields-asked.ts';
export * from './find-employee.ts';
export * from './module.ts';
export * from './paging.ts';
export { readAhead } from './read-ahead.ts';
export { described } from './shared-types.ts';
export * from './subgraph.ts';
export * from './enums.ts';
