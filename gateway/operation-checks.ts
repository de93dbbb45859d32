import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import { GraphQLError, getVariableValues, type OperationDefinitionNode } from 'graphql';
import { Refusal } from '../schema/refusal.ts';
import type { Context } from '../subgraphs/kit/index.ts';
import { checkCost } from './limits/check-cost.ts';
import type { Limits } from './limits/limits.ts';
import { outlineOf, type Selected, selectedBy } from './limits/selected.ts';

function badRequest(error: GraphQLError | Refusal): GraphQLError {
  const [code, nodes] = error instanceof Refusal ? [error.extensions.code] : ['BAD_USER_INPUT', error.nodes];
  return new GraphQLError(error.message, { nodes, extensions: { code, http: { status: 400 } } });
}

/** GraphQL over HTTP: such a client cannot tell our 400 from a proxy's, and so reads a document's errors from a 200. */
function acceptsOnlyPlainJson(accept = ''): boolean {
  return accept.includes('application/json') && !accept.includes('application/graphql-response+json');
}

/** Checks a valid operation's variables and cost before it runs, and tells the audit what it was and how it ended. */
export function operationChecks(limits: () => Limits): ApolloServerPlugin<Context> {
  // These live as long as Apollo Server's own bounded cache keeps the document.
  const known = new WeakMap<OperationDefinitionNode, { selected: Selected; outline: string }>();

  const listener: GraphQLRequestListener<Context> = {
    async didResolveOperation({ schema, document, operation, request, contextValue }) {
      if (!operation) return;
      let plan = known.get(operation);
      if (!plan) {
        const selected = selectedBy(schema, document, operation);
        plan = { selected, outline: outlineOf(selected) };
        known.set(operation, plan);
      }
      contextValue.audit.operation = plan.outline;
      // Left to an engine, a bad variable would be reported as the server's fault.
      const variables = getVariableValues(schema, operation.variableDefinitions ?? [], request.variables ?? {}, {
        maxErrors: 1,
      });
      try {
        if (variables.errors) throw variables.errors[0];
        checkCost(plan.selected, variables.coerced, limits());
      } catch (error) {
        throw error instanceof GraphQLError || error instanceof Refusal ? badRequest(error) : error;
      }
    },

    async willSendResponse({ request, source, response: { body, http }, contextValue }) {
      if (body.kind !== 'single' || !body.singleResult.errors) return;
      const { data, errors } = body.singleResult;
      const withData = Object.values(data ?? {}).some((value) => value !== null);
      const code = String(errors[0]?.extensions?.code);
      contextValue.audit.noteError(code, { withData });
      const faultyDocument = source && http.status === 400 && code === 'BAD_USER_INPUT';
      if (faultyDocument && acceptsOnlyPlainJson(request.http?.headers.get('accept'))) http.status = 200;
    },
  };
  return { requestDidStart: async () => listener };
}
