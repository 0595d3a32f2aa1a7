/** From the selected reserve to its range, its present value and the opinion's tests. */
import { AMOUNT, type Lane, PERCENT, percent, WHOLE } from "../../plan";
import { Ref } from "../../plan/ref";
import { amounts, IRIS_TESTS } from "../columns";
import { PROBABILITIES, rangeChart } from "../reserve-range";
import { MOST_YEARS, spillOf } from "./data";
import { YEARS } from "./sample";
import type { Paid } from "./selections";

export interface Reserves extends Paid {
  /** The factors and the tail, as two arguments. */
  readonly selections: string;
  readonly premiums: Ref;
  /** The reserves by year: the chain ladder's, and those selected. */
  readonly ladder: string;
  readonly selected: string;
}

const TAIL_YEARS = 3;
const MOST_TAIL_YEARS = 10;

/** Returns Mack's coefficient of variation. */
export function reserveRange(
  sheet: Lane,
  { triangle, selections, ladder, selected }: Reserves,
): Ref {
  sheet.heading("4. The range");
  sheet.note(
    "Both methods describe the chain ladder, so each is scaled to the selected reserve. Neither allows for a wrong model, or for risk in the tail factor.",
  );
  const stream = `${sheet.input("Trials", 10_000, AMOUNT)},${sheet.input("Seed", 1, WHOLE)}`;
  const variation = sheet.result(
    "Mack's coefficient of variation",
    `TRI_MACK_SE(${triangle},${selections})/SUM(${ladder})`,
    PERCENT,
  );
  const scale = sheet.calculation(
    "Selected over chain ladder",
    `SUM(${selected})/SUM(${ladder})`,
    PERCENT,
  );
  const table = sheet.table({ rows: PROBABILITIES.length });
  const levels = table.inputs("Probability", PROBABILITIES, percent(0));
  const [mack] = table.spill(
    `${scale}*DIST_QUANTILE(TRI_DIST(${triangle},${selections}),${levels})`,
    amounts("Mack"),
  );
  const [bootstrap] = table.spill(
    `${scale}*TRI_BOOTSTRAP(${triangle},${levels},${selections},${stream})`,
    amounts("Bootstrap"),
  );
  rangeChart(sheet, levels, mack, bootstrap);
  return variation;
}

/** Returns the formulas of the discounted reserve and of its risk adjustment. */
export function presentValue(sheet: Lane, { triangle, selections, selected }: Reserves, rate: Ref) {
  sheet.heading("5. Discounting, and the risk adjustment");
  sheet.note(
    "Payments fall in mid-year. The risk adjustment is the cost of holding capital in proportion to the unpaid amount, until it has run off.",
  );
  const tailYears = sheet.input("Years to pay the tail", TAIL_YEARS, WHOLE, {
    note: `at most ${MOST_TAIL_YEARS}`,
  });
  const capitalRatio = sheet.input("Capital over unpaid amount", 0.25, PERCENT);
  const costRate = sheet.input("Cost of capital", 0.06, PERCENT);

  const rows = YEARS - 1 + TAIL_YEARS;
  const table = sheet.table({ rows, spare: MOST_YEARS - 1 + MOST_TAIL_YEARS - rows });
  const column = (header: string, formula: string) =>
    spillOf(table.spill(formula, amounts(header))[0]);
  // The years are counted from the payments, which will stand in the next column.
  const corner = table.all;
  const firstPayment = new Ref({
    row: corner.row + 1,
    column: corner.column + 1,
    rows,
    columns: 1,
  });
  const ahead = spillOf(
    table.spill(`SEQUENCE(ROWS(${spillOf(firstPayment)}))`, [{ header: "Years ahead" }])[0],
  );
  const payments = column(
    "Payment",
    `TRI_CASHFLOW(${triangle},${selections},${tailYears},${selected})`,
  );
  const unpaid = column(
    "Unpaid at the start",
    `MMULT(--(${ahead}<=TRANSPOSE(${ahead})),${payments})`,
  );
  const discounted = column("Discounted", `FAIR_RUNOFF(${payments},${rate},"middle")`);
  const capital = column("Capital", `${unpaid}*${capitalRatio}`);
  return {
    discounted: `INDEX(${discounted},1)`,
    adjustment: `FAIR_MARGIN(${capital},${costRate},${rate})`,
  };
}

export function opinionTests(sheet: Lane, { triangle, years, premiums, selected }: Reserves): void {
  sheet.heading("6. The opinion's tests");
  sheet.note(
    "The tests are of a whole company, so they take this listing as all of its business. Development is the payments since a year-end, plus today's reserve for the years then begun, less the reserve then held.",
  );
  const held = [
    sheet.input("Reserve held two years ago", 11_400_000, AMOUNT),
    sheet.input("Reserve held a year ago", 12_700_000, AMOUNT),
    `SUM(${selected})`,
  ];
  const table = sheet.table({ rows: 3 });
  table.labels("Year-end", ["Two years ago", "A year ago", "Now"]);
  const reserves = table.formulas({ header: "Reserve", format: AMOUNT }, (row) => `${held[row]}`);
  const earned = table.formulas({ header: "Earned premium", format: AMOUNT }, (row) =>
    row === 2 ? `INDEX(${premiums},${years})` : `INDEX(${premiums},${years}-${2 - row})`,
  );
  const surplus = table.inputs("Surplus", [6_900_000, 7_300_000, 7_600_000], AMOUNT);
  const development = table.formulas({ header: "Development since", format: AMOUNT }, (row) => {
    if (row === 2) return undefined;
    const stillHeld = `SUMPRODUCT(${selected}*(SEQUENCE(${years})<=${years}-${2 - row}))`;
    return `OPINION_DEVELOPMENT(${triangle},${2 - row})+${stillHeld}-${reserves.at(row)}`;
  });
  const terms = [reserves, earned, surplus, development.cell(1), development.cell(0)];
  sheet.table({ rows: 3 }).spillTable(`OPINION_TESTS(${terms})`, IRIS_TESTS);
}
