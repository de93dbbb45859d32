import type { Routes } from '../services.ts';
import { pageRoutes } from '../static-files.ts';

export const researchConsole: Routes = () => pageRoutes('console', '');
