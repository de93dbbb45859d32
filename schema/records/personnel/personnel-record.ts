import { code, count, date, declareRecord, key, money, optionalKey, text } from '../../declare/index.ts';

export const personnelRecord = declareRecord({
  name: 'PersonnelRecord',
  table: 'personnel_records',
  kind: 'personnel',
  domain: 'personnel',
  meaning: "An employee's position and pay from a day on, with the action that caused it when there was one.",
  behind: { Employee: ['position', 'personnelHistory'] },
  fields: {
    effectiveDate: key(date('The day from which it holds.')),
    sequence: key(count('Its place among the actions of that day, from 1.'), '1'),
    natureOfAction: optionalKey(code('The personnel action, such as a promotion; null for a plain statement of status.', { width: 3 })),
    lastName: text('The last name at the time.'),
    firstName: text('The first name at the time.'),
    middleName: text('The middle name or initial at the time.'),
    birthDate: date('The date of birth.', { sensitive: 'birth' }),
    payPlan: code('The pay system, such as GS.'),
    grade: text('The grade or level.', { width: 2 }),
    step: text('The step within the grade.', { width: 2 }),
    series: code('The occupation.', { width: 4 }),
    title: text('The title of the position.'),
    salary: money('Salary with locality, per the unit in payBasis.'),
    payBasis: code('The unit that the salary is stated in, such as a year or an hour.', { codes: 'salary-rate' }),
    organization: text('The organizational unit, as its code.'),
    dutyStation: code('The place of work: state, city and county.'),
    workSchedule: code('Full time, part time, intermittent and the like.'),
  },
});
