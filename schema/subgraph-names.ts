import { DOMAINS } from './access-terms.ts';

export const SUBGRAPH_NAMES = [...DOMAINS, 'research'] as const;
