import type { Subgraph } from './kit/index.ts';
import { pacs } from './pacs/index.ts';
import { payrollHistory } from './payroll-history/index.ts';
import { personnel } from './personnel/index.ts';
import { research } from './research/index.ts';
import { specialPayments } from './special-payments/index.ts';
import { timeAttendance } from './time-attendance/index.ts';

export const subgraphs: readonly Subgraph[] = [
  personnel,
  payrollHistory,
  timeAttendance,
  pacs,
  specialPayments,
  research,
];
