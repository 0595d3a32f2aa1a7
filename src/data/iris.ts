/**
 * The NAIC's IRIS ratios 1 to 10 for a property-casualty company. The figures rest on study guides
 * to the NAIC's manual, not on the manual.
 */

/** The items of the annual statement that the ratios need, each with its label. */
export const IRIS_ITEMS = {
  grossPremium: "Gross written premium",
  netPremium: "Net written premium",
  earnedPremium: "Earned premium",
  losses: "Losses",
  expenses: "Expenses",
  investmentIncome: "Investment income",
  investedAssets: "Invested assets",
  surplus: "Surplus",
  surplusAid: "Surplus aid",
  capitalPaidIn: "Capital paid in",
  liabilities: "Liabilities",
  liquidAssets: "Liquid assets",
  agentsBalances: "Agents' balances",
} as const;

export type IrisItem = keyof typeof IRIS_ITEMS;

/** A value at or beyond a bound is unusual. An absent bound is none. */
export interface IrisRange {
  readonly test: number;
  readonly low?: number;
  readonly high?: number;
}

export const IRIS_TESTS: readonly (IrisRange & { readonly name: string })[] = [
  { test: 1, name: "Gross premium to surplus", high: 9 },
  { test: 2, name: "Net premium to surplus", high: 3 },
  { test: 3, name: "Change in net premium", low: -0.33, high: 0.33 },
  { test: 4, name: "Surplus aid to surplus", high: 0.15 },
  { test: 5, name: "Two-year operating ratio", high: 1 },
  { test: 6, name: "Investment yield", low: 0.02, high: 0.055 },
  { test: 7, name: "Change in surplus", low: -0.1, high: 0.5 },
  { test: 8, name: "Change in adjusted surplus", low: -0.1, high: 0.25 },
  { test: 9, name: "Liabilities to liquid assets", high: 1 },
  { test: 10, name: "Agents' balances to surplus", high: 0.4 },
];
