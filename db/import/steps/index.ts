// Written by `npm run generate`.
export * from './audit.ts';
