// Written by `npm run generate`.
export * from './employees.ts';
export * from './history.ts';
export * from './viewer.ts';
