// Written by `npm run generate`.
export * from './pinq/pacs-benefits.ts';
export * from './pinq/pacs-deductions.ts';
export * from './pinq/pacs-earnings.ts';
export * from './pinq/pacs-taxes.ts';
export * from './pinq/payroll-history.ts';
export * from './pinq/time-attendance.ts';
export * from './pinq/unpaid.ts';
