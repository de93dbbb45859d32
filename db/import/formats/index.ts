// Written by `npm run generate`.
export * from './codes.ts';
