/** The claims listing and the triangle that it gives, at the side of the sheet, where they can grow. */
import { AMOUNT, DATE, FACTOR, type Ref, type Sheet } from "../../plan";
import { ORIGIN } from "../columns";
import { samplePayments, YEARS } from "./sample";

export const MOST_YEARS = 20;
export const MOST_PAYMENTS = 100_000;

/** Formats on every row that the listing may fill would make the sheet slow to insert and to save. */
const FORMATTED_ROWS = 500;
/** Room for billions. */
export const AMOUNT_WIDTH = 15;
const LISTING_COLUMN = 9;
const TRIANGLE_COLUMN = 13;

/** The first `count` cells of a column, so that its empty rows are not sent to a function. */
export function firstOf(column: Ref, count: Ref | string): string {
  return `${column.cell(0)}:INDEX(${column},${count})`;
}

/** A spill, however large it grows. */
export function spillOf(cells: Ref): string {
  return `${cells.cell(0, 0)}#`;
}

export function listingInputs(sheet: Sheet) {
  const lane = sheet.beside(LISTING_COLUMN);
  const payments = samplePayments();
  lane.heading("Claims listing: a row for each payment");
  const formatted = lane
    .table({ rows: payments.length, spare: FORMATTED_ROWS - payments.length })
    .inputGrid(["Accident date", "Payment date", "Amount paid"], payments, [DATE, DATE, AMOUNT]);
  return formatted.through({ ...formatted.area, rows: MOST_PAYMENTS });
}

export interface PaidTriangle {
  /** The whole spill, as a function takes it. */
  readonly triangle: string;
  readonly origins: Ref;
  /** The amounts, with room for the most years. */
  readonly amounts: Ref;
}

export function paidTriangle(sheet: Sheet, build: string): PaidTriangle {
  const lane = sheet.beside(TRIANGLE_COLUMN);
  const spill = (heading: string, formula: string, columns: number, format: string) => {
    lane.heading(heading);
    const table = lane.table({ rows: YEARS, spare: MOST_YEARS - YEARS });
    const age = { header: "", format, width: AMOUNT_WIDTH };
    table.spillTable(formula, [ORIGIN, ...Array(columns).fill(age)]);
    table.spareColumns(MOST_YEARS - YEARS, age);
    return table.all;
  };
  const cells = spill("Cumulative paid, by age in months", build, YEARS, AMOUNT);
  const triangle = spillOf(cells);
  spill("Age-to-age ratios", `TRI_RATIOS(${triangle})`, YEARS - 1, FACTOR);
  const body = cells.slice(1);
  return { triangle, origins: body.across(0), amounts: body.across(1, body.columns) };
}
