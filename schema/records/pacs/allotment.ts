import { code, declareRecord, detailKey, money, text } from '../../declare/index.ts';

export const allotment = declareRecord({
  name: 'Allotment',
  table: 'allotments',
  domain: 'pacs',
  meaning: 'What a payment sent to one account at a financial institution, or to repay a TSP loan: PQ083.',
  listedOn: { Employee: 'allotments', Payment: 'allotments' },
  fields: {
    ...detailKey,
    amount: money('Sent in each period.', { PQ083: 'FIN-ORG-ALLOT-AMT' }),
    kind: code('What kind of allotment it is, or its latest change.', { PQ083: 'FIN-ORG-ALLOT-T-C', codes: 'allotment-transaction', width: 2 }),
    disbursingOffice: code('The Treasury office that pays it.', { PQ083: 'FIN-ORG-ALLOT-DO' }),
    accountType: code('Checking or savings.', { PQ083: 'FIN-ORG-ALLOT-TYPE-ACCT', sensitive: 'bank' }),
    accountNumber: text('The account that gets it.', { PQ083: 'FIN-ORG-ALLOT-ACCT-EFT', sensitive: 'bank' }),
    routingNumber: text("The institution's routing number.", { PQ083: 'FIN-ORG-ALLOT-RTE-NO', sensitive: 'bank' }),
  },
});
