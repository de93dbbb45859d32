// Written by `npm run generate`.
export * from './deductions.ts';
export * from './payments.ts';
