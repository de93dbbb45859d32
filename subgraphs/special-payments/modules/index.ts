// Written by `npm run generate`.
export * from './advances.ts';
export * from './claims.ts';
export * from './death-cases.ts';
export * from './indebtedness.ts';
export * from './inquiries.ts';
export * from './one-time-pay.ts';
export * from './release.ts';
export * from './unpaid.ts';
export * from './verification.ts';
export * from './wages.ts';
export * from './work-lists.ts';
