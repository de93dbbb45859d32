import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const pacs = defineSubgraph('pacs', Object.values<Module>(modules));
