// Written by `npm run generate`.
export {};
