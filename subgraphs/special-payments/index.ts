import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const specialPayments = defineSubgraph('special-payments', Object.values<Module>(modules));
