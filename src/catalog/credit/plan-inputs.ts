/** The retrospective plan of Brown's Exhibit 1, with which most of his exhibits start. */
import { AMOUNT, type Column, FACTOR, type Lane, MONEY, PERCENT, percent, WHOLE } from "../plan";
import { accountingMonths, BROWN, REPORTED } from "./tables";

export const sourceOf = (place: string) => `${BROWN}, ${place}. Amounts in thousands.`;

export function planInputs(sheet: Lane) {
  sheet.heading("Inputs");
  const losses = sheet.input("Expected losses", 1800, AMOUNT);
  const standard = sheet.input("Standard premium", 2000, AMOUNT);
  const basic = sheet.input("Basic charge", 0.15, PERCENT);
  /** The formula for the retrospective premium at some shares of the expected losses. */
  const premiumAt = (shares: unknown) => `RETRO_PREMIUM(${losses}*${shares},${standard},${basic})`;
  return { standard, premiumAt };
}

export type PlanInputs = ReturnType<typeof planInputs>;

export function creditInputs(sheet: Lane, rating: string, rate = 0.06) {
  return {
    rating: sheet.input("Rating", rating, undefined, {
      note: "Baa, Ba or B, on Moody's rates of 1990",
    }),
    rate: sheet.input("Discount rate", rate, PERCENT),
  };
}

/** The premium at each accounting. */
export function accountings(sheet: Lane, { premiumAt }: PlanInputs) {
  sheet.heading("Retrospective premium at each accounting (Exhibit 1)");
  const table = sheet.table({ rows: REPORTED.length });
  table.labels(
    "Months",
    REPORTED.map((_, index) => accountingMonths(index)),
    WHOLE,
  );
  const reported = table.inputs("Share reported", REPORTED, percent(0));
  const [premiums] = table.spill(premiumAt(reported), [{ header: "Premium", format: AMOUNT }]);
  return { table, reported, premiums };
}

/** The years that the plan of Exhibit 1 takes to collect its premium. */
export const YEARS = REPORTED.length + 1;

export const COLLECTION_COLUMNS: Column[] = [
  { header: "Year", format: WHOLE },
  { header: "Ultimate", format: AMOUNT },
  { header: "Collected", format: AMOUNT },
  { header: "Exposure", format: AMOUNT },
];

export const CHARGE_COLUMNS: Column[] = [
  { header: "Year", format: WHOLE },
  { header: "Collected", format: AMOUNT },
  { header: "Increment", format: AMOUNT },
  { header: "Default probability", format: FACTOR },
  { header: "Expected default", format: MONEY },
  { header: "Present value", format: MONEY },
];
