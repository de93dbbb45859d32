import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const payrollHistory = defineSubgraph('payroll-history', Object.values<Module>(modules));
