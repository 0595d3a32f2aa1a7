/** The data of the casualty treaty template, in two lanes beside its price. */
import { AMOUNT, FACTOR, type Lane, type Ref } from "../plan";
import { spilled, unlessUnlimited, whereFilled } from "./formulas";
import { LARGE_LOSS_LISTING } from "./sample-data";

export const BANDS = [
  [500_000, 2_000_000],
  [1_000_000, 6_000_000],
  [2_000_000, 7_000_000],
  [5_000_000, 5_000_000],
];
export const SPARE_BANDS = 16;

const YEARS = [
  [2020, 15_000_000],
  [2021, 16_000_000],
  [2022, 17_000_000],
  [2023, 17_500_000],
  [2024, 18_500_000],
  [2025, 19_000_000],
];
const SPARE_YEARS = 14;
const LISTING_ROWS = 1000;

export interface Basis {
  readonly pricedYear: Ref;
  readonly trend: Ref;
  readonly threshold: Ref;
}

function trendFrom(years: Ref, { pricedYear, trend }: Basis): string {
  return `(1+${trend})^(${pricedYear}-${years})`;
}

export function limitsProfile(lane: Lane) {
  lane.heading("Limits profile of the year being priced");
  const grid = lane
    .table({ rows: BANDS.length, spare: SPARE_BANDS })
    .inputGrid(["Policy limit", "Premium"], BANDS, [AMOUNT]);
  const [limits, premiums] = [grid.across(0), grid.across(1)];
  return {
    limits: whereFilled(limits, limits, premiums),
    premiums: whereFilled(premiums, limits, premiums),
    totalPremium: `SUM(${premiums})`,
  };
}

/** Returns TRUNC_FIT's `years`, `thresholds` and `exposures`. */
export function observedYears(lane: Lane, basis: Basis, pricedPremium: Ref): string {
  lane.heading("Every year observed, with or without losses");
  const table = lane.table({ rows: YEARS.length, spare: SPARE_YEARS });
  const grid = table.inputGrid(["Year", "On-level premium"], YEARS, ["0", AMOUNT]);
  const [years, premiums] = [grid.across(0), grid.across(1)];
  const derived = (header: string, format: string, formula: string) =>
    spilled(table.spill(whereFilled(formula, years, premiums), [{ header, format }])[0]);
  return [
    whereFilled(years, years, premiums),
    derived("Trended threshold", AMOUNT, `${basis.threshold}*${trendFrom(years, basis)}`),
    derived("Exposure", FACTOR, `${premiums}/${pricedPremium}`),
  ].join();
}

export function largeLosses(lane: Lane, basis: Basis) {
  lane.heading("Large losses, developed to ultimate");
  const rows = LARGE_LOSS_LISTING.length;
  const table = lane.table({ rows, spare: LISTING_ROWS - rows });
  const grid = table.inputGrid(["Year", "Loss", "Policy limit"], LARGE_LOSS_LISTING, ["0", AMOUNT]);
  const [years, losses, limits] = [0, 1, 2].map((column) => grid.across(column));
  const trended = (amount: Ref) => `${amount}*${trendFrom(years, basis)}`;
  const derived = (header: string, formula: string) =>
    spilled(table.spill(whereFilled(formula, years, losses), [{ header, format: AMOUNT }])[0]);
  return {
    years: whereFilled(years, years, losses),
    losses: derived("Trended loss", trended(losses)),
    thresholds: derived("Trended threshold", trended(basis.threshold)),
    caps: derived("Trended limit", unlessUnlimited(limits, trended(limits))),
  };
}
