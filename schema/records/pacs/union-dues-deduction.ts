import { code, decimal, declareRecord, detailKey, money, period } from '../../declare/index.ts';

export const unionDuesDeduction = declareRecord({
  name: 'UnionDuesDeduction',
  table: 'union_dues_deductions',
  domain: 'pacs',
  meaning: 'What a payment withheld for one union or association: PQ071.',
  sensitive: 'union',
  listedOn: { Employee: 'unionDuesDeductions', Payment: 'unionDuesDeductions' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ071: 'COVERED-BY-TA' }),
    amount: money('Withheld, which may be for several periods.', { PQ071: 'DEDUCTS-UNION' }),
    union: code('The union or association.', { PQ071: 'UNION-CODE', width: 2 }),
    local: code('Its local or lodge.', { PQ071: 'UNION-LOCAL-CODE', codes: 'union-local', width: 4 }),
    organizationType: code('Whether it is a union or an association.', { PQ071: 'UNION-DUES-CODE', codes: 'union-dues' }),
    action: code('The latest change, or why nothing was withheld.', { PQ071: 'UNION-TRANS-CODE', codes: 'union-transaction', width: 2 }),
    basis: code('Whether dues are an amount or a share of base pay.', { PQ071: 'UNION-DED-INDICATOR', codes: 'union-deduction' }),
    percent: decimal('That share, as the screen states it.', { PQ071: 'UNION-X-IND' }),
    minimum: money('The least withheld in a period; for a few locals, an amount added on top.', { PQ071: 'UNION-MIN-DED' }),
  },
});
