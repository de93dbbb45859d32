// Written by `npm run generate`.
export * from './iris-elections.ts';
export * from './iris-leave.ts';
export * from './iris-personnel.ts';
export * from './iris-year-to-date.ts';
export * from './name-inquiry.ts';
export * from './qhist.ts';
export * from './special-payments/death.ts';
export * from './special-payments/dotse.ts';
export * from './special-payments/indebtedness.ts';
export * from './special-payments/quick-service.ts';
export * from './special-payments/ucfe-print-queue.ts';
export * from './special-payments/ucfe-wages.ts';
export * from './special-payments/ucfe.ts';
