import { code, declareRecord, detailKey, money, period, text } from '../../declare/index.ts';

export const advanceAndCharity = declareRecord({
  name: 'AdvanceAndCharity',
  table: 'advances_and_charities',
  domain: 'pacs',
  meaning: 'What a payment withheld for up to two travel advances and two charity campaigns: PQ047.',
  listedOn: { Employee: 'advancesAndCharities', Payment: 'advancesAndCharities' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ047: 'COVERED-BY-TA' }),
    advance1Amount: money('Withheld to repay advance 1.', { PQ047: 'ADV-DEDUCT-AMT1' }),
    advance1Reason: code('What kind of debt advance 1 is.', { PQ047: 'REC-ACCT-TYPE-CODE1', codes: 'receipt-account-type', sensitive: 'garnishment', width: 2 }),
    advance1Account: text('The account that advance 1 is repaid to.', { PQ047: 'REC-ACCT-NO1', sensitive: 'garnishment' }),
    charity1Amount: money('Withheld for campaign 1.', { PQ047: 'CHAR-CAMP-AREA-AMT-PP1' }),
    charity1Action: code('The latest change to the pledge for campaign 1.', { PQ047: 'CHAR-CAMP-AREA-TYPE-CODE1', codes: 'charitable-action', width: 2 }),
    charity1State: code('The state of campaign 1.', { PQ047: 'CHAR-CAMP-AREA-STATE-CD1', codes: 'state', width: 2 }),
    charity1City: code('The city of campaign 1.', { PQ047: 'CHAR-CAMP-AREA-CITY-CD1', codes: 'campaign-city', width: 4 }),
    advance2Amount: money('Withheld to repay advance 2.', { PQ047: 'ADV-DEDUCT-AMT2' }),
    advance2Reason: code('What kind of debt advance 2 is.', { PQ047: 'REC-ACCT-TYPE-CODE2', codes: 'receipt-account-type', sensitive: 'garnishment', width: 2 }),
    advance2Account: text('The account that advance 2 is repaid to.', { PQ047: 'REC-ACCT-NO2', sensitive: 'garnishment' }),
    charity2Amount: money('Withheld for campaign 2.', { PQ047: 'CHAR-CAMP-AREA-AMT-PP2' }),
    charity2Action: code('The latest change to the pledge for campaign 2.', { PQ047: 'CHAR-CAMP-AREA-TYPE-CODE2', codes: 'charitable-action', width: 2 }),
    charity2State: code('The state of campaign 2.', { PQ047: 'CHAR-CAMP-AREA-STATE-CD2', codes: 'state', width: 2 }),
    charity2City: code('The city of campaign 2.', { PQ047: 'CHAR-CAMP-AREA-CITY-CD2', codes: 'campaign-city', width: 4 }),
  },
});
