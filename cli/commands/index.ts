// Written by `npm run generate`.
export * from './audit.ts';
export * from './demo.ts';
export * from './dictionary.ts';
export * from './grant.ts';
export * from './grants.ts';
export * from './import.ts';
export * from './link.ts';
export * from './migrate.ts';
export * from './query.ts';
export * from './revoke.ts';
export * from './rotate-key.ts';
export * from './screen.ts';
export * from './screens.ts';
export * from './serve.ts';
export * from './subgraph.ts';
export * from './token.ts';
export * from './verify.ts';
