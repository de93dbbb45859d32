// Money and hours travel as text with two decimals. Arithmetic is on whole hundredths, as bigint.

export function toCents(amount: string): bigint {
  const match = /^(-?)(\d+)(?:\.(\d{1,2}))?$/.exec(amount);
  if (!match) throw new TypeError('Expected an amount with at most two decimals.');
  const [, sign = '', whole = '', fraction = ''] = match;
  return BigInt(sign + whole + fraction.padEnd(2, '0'));
}

export function fromCents(cents: bigint): string {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** The sum of the amounts that were supplied; null when none was, because not supplied is not zero. */
export function sumAmounts(amounts: Iterable<string | null | undefined>): string | null {
  let total: bigint | null = null;
  for (const amount of amounts) if (amount != null) total = (total ?? 0n) + toCents(amount);
  return total === null ? null : fromCents(total);
}

/** Division that rounds a half away from zero, as payroll does. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const sign = dividend < 0n === divisor < 0n ? 1n : -1n;
  const [a, b] = [dividend < 0n ? -dividend : dividend, divisor < 0n ? -divisor : divisor];
  return sign * ((2n * a + b) / (2n * b));
}

/** Cents times an exact decimal such as `0.0145` or `2.25`, rounded to a cent. */
export function multiplyCents(cents: bigint, factor: string): bigint {
  const [whole = '', fraction = ''] = factor.split('.');
  return divideRounded(cents * BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}
