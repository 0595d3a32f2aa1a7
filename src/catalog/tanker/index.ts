import { backTest1991, backTest1992, totalLosses } from "./back-tests";
import { annualFrequencies, lifetimeFrequencies } from "./frequencies";
import { relativities } from "./relativities";
import { annualTable, lifetimeTable, riskGroupsTable, totalLossTable } from "./tables";

export const tables = [annualTable, lifetimeTable, riskGroupsTable, totalLossTable];
export const exhibits = [
  annualFrequencies,
  lifetimeFrequencies,
  relativities,
  backTest1991,
  backTest1992,
  totalLosses,
];
export const templates = [];
