// Written by `npm run generate`.
export * from './name-inquiry.ts';
