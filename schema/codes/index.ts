// Written by `npm run generate`.
export * from './payment-codes.ts';
export * from './personnel-codes.ts';
export * from './special-payment-codes.ts';
