import { exportsOf } from '../../schema/exports-of.ts';
import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const pacs = defineSubgraph('pacs', exportsOf<Module>(modules));
