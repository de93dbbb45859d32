// Written by `npm run generate`.
export * from './grant.ts';
export * from './grants.ts';
export * from './import.ts';
export * from './migrate.ts';
export * from './query.ts';
export * from './revoke.ts';
export * from './serve.ts';
export * from './subgraph.ts';
export * from './token.ts';
