import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const personnel = defineSubgraph('personnel', Object.values<Module>(modules));
