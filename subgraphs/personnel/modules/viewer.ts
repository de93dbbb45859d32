import { DOMAINS, SENSITIVE_CLASSES } from '../../../schema/access-terms.ts';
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
      "Those that hold today. They add up; with none, the user sees nothing."
      grants: [Grant!]!
      "They may read some of the audit trail."
      auditor: Boolean!
      "Their own employee record, if they are linked to it and have a grant."
      employeeId: ID
    }

    "Leave to see one scope. Its domains and classes hold only within that scope."
    type Grant {
      "An agency (AG90), a department (AG), or * for everything."
      agency: String!
      "Only these personnel offices. Null for all, records without a POI included."
      pois: [String!]
      "Among ${DOMAINS.join(', ')}."
      domains: [String!]!
      "The sensitive classes, among ${SENSITIVE_CLASSES.join(', ')}."
      sensitive: [String!]!
      "It opens totals of groups, and no one's records."
      summaryOnly: Boolean!
      "It opens the scope's audit trail, and no one's records."
      auditor: Boolean!
      "The last day on which it holds, in UTC."
      expiresOn: Date
    }
  `,
  resolvers: {
    Query: {
      viewer: (_, __, { user, reader: { access } }) => ({
        id: user,
        grants: access.grants,
        auditor: access.auditedScopes.length > 0,
        employeeId: access.ownEmployeeId,
      }),
    },
  },
};
