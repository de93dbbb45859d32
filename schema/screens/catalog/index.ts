// Written by `npm run generate`.
export * from './pinq/payroll-history.ts';
