import { defineSubgraph, type Module } from '../kit/index.ts';
import * as modules from './modules/index.ts';

export const timeAttendance = defineSubgraph('time-attendance', Object.values<Module>(modules));
