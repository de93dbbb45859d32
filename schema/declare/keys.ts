import { count, key, period } from './field.ts';

/** What identifies a payment or a T&A. */
export const historyKey = {
  payPeriod: key(period('The period in which it was processed.')),
  histNo: key(count('Which payment or T&A within the period, from 1.'), '1'),
};

/** What identifies one of several details of a payment or a T&A. */
export const detailKey = {
  ...historyKey,
  rcdNo: key(count('Which detail within the payment or T&A, from 1.'), '1'),
};
