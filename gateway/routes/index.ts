// Written by `npm run generate`.
export * from './demo-users.ts';
export * from './graphiql.ts';
export * from './sign-in-settings.ts';
