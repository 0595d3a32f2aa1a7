import { costOfEquity, returnOnSurplus, surplusChange } from "./returns";
import { investmentIncome, reconciliation, unearnedPremium } from "./growth";
import { marginsTable, unearnedTable } from "./tables";

export const tables = [marginsTable, unearnedTable];
export const exhibits = [
  returnOnSurplus,
  costOfEquity,
  investmentIncome,
  unearnedPremium,
  reconciliation,
  surplusChange,
];
export const templates = [];
