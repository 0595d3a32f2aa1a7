import { bandBetas, percentOfLoss, principalFactors } from "./curves";
import { bothApproaches, defaultRates, foreignBond, treatyTerms } from "./rating";
import { bandsTable, historyTable } from "./tables";
import { suretyTreaty } from "./treaty";

export const tables = [bandsTable, historyTable];
export const exhibits = [
  principalFactors,
  bandBetas,
  percentOfLoss,
  bothApproaches,
  defaultRates,
  foreignBond,
  treatyTerms,
];
export const templates = [suretyTreaty];
