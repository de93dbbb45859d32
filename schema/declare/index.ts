export * from './field.ts';
export * from './keys.ts';
export * from './record.ts';
