import { expect, test } from 'vitest';
import { addWorkdays, federalHolidays, isWorkday } from '../../schema/calendar/workdays.ts';

test('holidays fall on the days observed', () => {
  expect(
    federalHolidays(2021)
      .map((day) => day.slice(5))
      .join(' '),
  ).toBe('01-01 01-18 02-15 05-31 06-18 07-05 09-06 10-11 11-11 11-25 12-24');
  expect(isWorkday('2021-12-31')).toBe(false);
  expect(isWorkday('2020-06-19')).toBe(true);
});

test('workdays skip weekends and holidays, both ways', () => {
  expect(addWorkdays('2011-08-31', 7)).toBe('2011-09-12');
  expect(addWorkdays('2011-09-06', -1)).toBe('2011-09-02');
});
