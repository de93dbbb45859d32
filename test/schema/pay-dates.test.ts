import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodPaidInYear, periodPaidOn, yearRange } from '../../schema/calendar/pay-date.ts';
import { addPeriods } from '../../schema/calendar/pay-period.ts';

describe('the calendar of pay dates', () => {
  test('knows the periods of each kind of year', () => {
    // 2023-PP25 ends December 16 and is paid on the 28th; 2023-PP19 ends September 23.
    expect(yearRange('TAX', 2024)).toEqual({ from: '2023-PP26', to: '2024-PP24' });
    expect(yearRange('FISCAL', 2024).from).toBe('2023-PP20');
    expect(yearRange('LEAVE', 2023)).toEqual({ from: '2023-PP01', to: '2023-PP27' });
    expect(['2024-01-22', '2024-01-25'].map(periodPaidOn)).toEqual(['2023-PP27', '2023-PP27']);
    expect(periodPaidInYear(27, 2024)).toBe('2023-PP27');
    expect(() => periodPaidInYear(25, 2024)).toThrow('No period 25 was paid in 2024');
    expect(() => periodPaidInYear(25, 2020)).toThrow('Both 2019-PP25 and 2020-PP25');
  });

  test('leaves no period between one year and the next', () => {
    const property = fc.property(
      fc.constantFrom('TAX', 'FISCAL', 'LEAVE'),
      fc.integer({ min: 1951, max: 2197 }),
      (kind, year) => {
        expect(addPeriods(yearRange(kind, year).to, 1)).toBe(yearRange(kind, year + 1).from);
      },
    );
    fc.assert(property, { seed: 3 });
  });
});
