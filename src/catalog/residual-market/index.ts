import { exhibit1a, exhibit1b, sampleCalculation } from "./burden";
import { differential, expensesAndCredits } from "./derivations";
import {
  commissionTable,
  marketsTable,
  poolYearsTable,
  selectedTable,
  takeoutTable,
} from "./tables";

export const tables = [selectedTable, commissionTable, poolYearsTable, marketsTable, takeoutTable];
export const exhibits = [exhibit1a, exhibit1b, sampleCalculation, expensesAndCredits, differential];
export const templates = [];
