// Written by `npm run generate`.
export * from './sign-in-settings.ts';
