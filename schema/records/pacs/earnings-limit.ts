import { code, declareRecord, detailKey, money, period, text } from '../../declare/index.ts';

export const earningsLimit = declareRecord({
  name: 'EarningsLimit',
  table: 'earnings_limits',
  domain: 'pacs',
  meaning: "Where an employee's pay stands against one yearly cap: PQ045.",
  large: true,
  listedOn: { Employee: 'earningsLimits', Payment: 'earningsLimits' },
  fields: {
    ...detailKey,
    coveredPeriod: period('The period that its payment pays for.', { PQ045: 'COVERED-BY-TA' }),
    cap: code('Which cap.', { PQ045: 'EARN-LIMIT-TYPE-CODE', codes: 'earn-limit-type' }),
    earningsYtd: money('Pay that counts toward the cap so far in the year.', { PQ045: 'EARN-LIMIT-EARNINGS-YTD' }),
    cappedYtd: money('Pay that the cap has held back so far in the year.', { PQ045: 'EARN-LIMIT-AMT-CAPPED-YTD' }),
    earningsProjected: money("Pay expected for the whole year, by the manual; its own example looks like the prior year's.", { PQ045: 'EARN-LIMIT-EARNINGS-YTD-PR' }),
    cappedProjected: money('Pay that the cap is expected to hold back in the year, with the same doubt.', { PQ045: 'EARN-LIMIT-AMT-CAP-YTD-PR' }),
    reserved: text("An area kept for NFC's own use.", { PQ045: 'EARN-LIMIT-USE', sensitive: 'everything' }),
  },
});
