import type { Routes } from '../services.ts';
import { pageRoutes } from '../static-files.ts';

export const graphiql: Routes = () => pageRoutes('graphiql', '/graphiql');
