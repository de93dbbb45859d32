// Written by `npm run generate`.
export * from './screens.ts';
