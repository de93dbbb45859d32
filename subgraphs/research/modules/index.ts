// Written by `npm run generate`.
export * from './audit-trail.ts';
export * from './screens.ts';
