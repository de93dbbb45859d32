export const LUMP_SUM = '04';
export const CASH_AWARD = '06';
export const SEVERANCE = '11';

/** The types that pay for a period's time: from a T&A, or by hand on an NFC-29. */
export const PAY_FOR_TIME = ['01', '03', '07'];

/** The credit, the debit, or both sides of a recomputed payment. */
export const ADJUSTMENT_SIDES = ['1', '2', '3'];

interface Kind {
  readonly type: string | null;
  readonly debitOrCredit: string | null;
}

export function isRecomputation({ debitOrCredit }: Kind): boolean {
  return debitOrCredit !== null && ADJUSTMENT_SIDES.includes(debitOrCredit);
}

/** A listing that came without its PQ022 record has no type, and counts as regular. */
export function isRegularPay(payment: Kind): boolean {
  return !isRecomputation(payment) && (payment.type === null || PAY_FOR_TIME.includes(payment.type));
}
