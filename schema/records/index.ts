// Written by `npm run generate`.
export * from './pacs/appropriation-charge.ts';
export * from './pacs/thrift-savings.ts';
export * from './payroll-history/payment.ts';
export * from './payroll-history/transmittal.ts';
export * from './personnel/personnel-record.ts';
export * from './special-payments/quick-service-request.ts';
export * from './time-attendance/timesheet-line.ts';
export * from './time-attendance/timesheet.ts';
