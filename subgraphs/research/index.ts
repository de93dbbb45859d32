import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const research = defineSubgraph('research', Object.values<Module>(modules));
