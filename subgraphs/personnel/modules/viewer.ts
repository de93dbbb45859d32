import type { Module } from '../../kit/index.ts';

export const viewer: Module = {
  typeDefs: /* GraphQL */ `
    extend type Query {
      "Who is calling."
      viewer: Viewer!
    }

    "The signed-in user."
    type Viewer {
      "The name that their token and their grants go by."
      id: ID!
    }
  `,
  resolvers: {
    Query: { viewer: (_, __, { user }) => ({ id: user }) },
  },
};
