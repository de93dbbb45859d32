// Written by `npm run generate`.
export * from './payment-codes.ts';
