import type { FormattedExecutionResult } from 'graphql';
import type { Installation } from '../db/installation.ts';
import { fusedEngine } from './engines/fused.ts';
import { startGraphServer } from './graph-server.ts';
import { createServices } from './services.ts';

export interface Question {
  readonly query: string;
  readonly variables?: Record<string, unknown> | undefined;
}

/** Answers one question as a user, exactly as the server would, without listening on a port. */
export async function answerLocally(
  installation: Installation,
  user: string,
  question: Question,
): Promise<FormattedExecutionResult> {
  const services = await createServices(installation);
  const server = await startGraphServer(fusedEngine(), services);
  try {
    const { body } = await server.executeOperation(question, {
      contextValue: await services.admission.admitUser(user),
    });
    return body.kind === 'single' ? body.singleResult : {};
  } finally {
    await server.stop();
  }
}
