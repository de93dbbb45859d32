import type { CodeTables } from '../declare/code-table.ts';

// From C on, FEGLI's letters count through the options: standard (A), then family (C), then multiples of pay (B).
// A second character gives the multiples of family coverage.
const elections = [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((letter, index) => {
  const [standard, family, multiples] = [index % 2 === 1, index % 4 >= 2, Math.floor(index / 4)];
  const parts = ['Basic', multiples > 0 && `additional ${multiples}x pay`, standard && 'standard', family && 'family'];
  const meaning = parts.filter(Boolean).join(' + ');
  const inFull = family
    ? [1, 2, 3, 4, 5].map((count) => [`${letter}${count}`, `${meaning} ${count}x`])
    : [[`${letter}0`, meaning]];
  return [[letter, meaning], ...inFull];
});

export const lifeInsuranceCodes: CodeTables = {
  fegli: {
    A: 'Ineligible',
    A0: 'Ineligible',
    B: 'Waived',
    B0: 'Waived',
    ...Object.fromEntries(elections),
    // OPM writes 90 for O0.
    '90': 'Basic + additional 3x pay',
  },
};
