import { figures, type Lane, MONEY, PERCENT, percent, type Ref, worksheet } from "../plan";
import { sourceOf } from "./source";

const OPENING_CAPITAL =
  "At time 0 the paper shows the tax liability before the first tax payment, but the assets after it, and sets this capital to 0. FAIR_IRR_TABLE follows it in the capital flow.";

/** The rows of FAIR_IRR_TABLE, once it is transposed. */
const ROWS = 12;
const ROW = { loss: 2, tax: 3, capital: 4, underwriting: 5, investment: 6, assets: 9, flow: 10 };

/** What the paper prints. Each line of `accounts` and `others` is one time. */
interface Printed {
  readonly payments: readonly number[];
  readonly adjustment: string;
  readonly rate: string;
  readonly accounts: readonly string[];
  readonly others: readonly string[];
}

function inputs(sheet: Lane, amounts: readonly number[]) {
  sheet.heading("Inputs");
  const riskFree = sheet.input("Risk-free rate", 0.06, PERCENT);
  const investment = sheet.input("Expected investment return", 0.08, PERCENT);
  const tax = sheet.input("Income tax rate", 0.35, PERCENT);
  const beta = sheet.input("Equity beta", 0.8, MONEY);
  const premium = sheet.input("Market risk premium", 0.09, PERCENT);
  const ratio = sheet.input("Capital to reserve", 0.5, MONEY);
  const payments = amounts.map((amount, year) =>
    sheet.input(`Paid in year ${year + 1}`, amount, MONEY),
  );
  sheet.heading("The risk adjustment");
  const required = sheet.calculation(
    "Required return on equity",
    `${riskFree}+${beta}*${premium}`,
    percent(2),
    { printed: "13.20%" },
  );
  const paid = payments[0].through(payments[payments.length - 1]);
  return { riskFree, tax, terms: `${paid},${riskFree},${investment},${tax},${required},${ratio}` };
}

function otherRows(sheet: Lane, times: readonly Ref[], riskFree: Ref, lines: readonly string[]) {
  sheet.heading("The paper's other rows");
  const table = sheet.table({ rows: 3 });
  table.labels("Time", ["Capital before dividend", "Income before tax", "Income on capital"]);
  const columns = times.map((now, time) => {
    const formulas = [
      `${now.at(ROW.assets)}-${now.at(ROW.loss)}-${now.at(ROW.tax)}`,
      `${now.at(ROW.underwriting)}+${now.at(ROW.investment)}`,
      time > 0 ? `${riskFree}*${times[time - 1].at(ROW.capital)}` : undefined,
    ];
    return table.formulas({ header: time, format: MONEY }, (row) => formulas[row]);
  });
  table.printed(...besideEach(columns, lines));
}

function besideEach(columns: readonly Ref[], lines: readonly string[]) {
  return columns.map((of, time) => ({
    of,
    header: `Printed ${time}`,
    figures: figures(lines[time], OPENING_CAPITAL),
  }));
}

function build(sheet: Lane, printed: Printed): void {
  const { riskFree, tax, terms } = inputs(sheet, printed.payments);
  const adjustment = sheet.result("Risk adjustment", `FAIR_IRR(${terms})`, percent(4), {
    printed: printed.adjustment,
  });
  sheet.result("Risk-adjusted rate", `${riskFree}-${adjustment}`, percent(4), {
    printed: printed.rate,
  });
  sheet.calculation("Risk-free rate after tax", `${riskFree}*(1-${tax})`, percent(2), {
    printed: "3.90%",
  });
  const proof = sheet.reserve(1);

  sheet.heading("The accounts, by FAIR_IRR_TABLE. The paper prints payments with a minus sign");
  const table = sheet.table({ rows: ROWS });
  const [, ...times] = table.spillTable(`TRANSPOSE(FAIR_IRR_TABLE(${terms}))`, [
    { header: "Time", width: 22 },
    ...printed.accounts.map((_, time) => ({ header: time, format: MONEY })),
  ]);
  table.printed(...besideEach(times, printed.accounts));
  otherRows(sheet, times, riskFree, printed.others);

  const flows = times[0].at(ROW.flow).through(times[times.length - 1].at(ROW.flow));
  proof.result("IRR of the capital flows", `IRR(${flows})`, percent(2), { printed: "13.20%" });
}

export const exhibitA2 = worksheet(
  {
    id: "fair-value-appendix-2",
    sheetName: "Fair value 2, IRR",
    title: "Appendix 2: the risk adjustment by internal rate of return",
    summary:
      "The cut in the discount rate at which the owners earn their required return, on losses paid over three years.",
    source: sourceOf("appendix 2, Exhibit A2"),
  },
  (sheet) => {
    build(sheet, {
      payments: [500, 300, 200],
      adjustment: "2.54%",
      rate: "3.46%",
      accounts: [
        "968.75 0.00 944.15 24.60 472.07 24.60 - 8.61 - 960.14 472.07 1432.21",
        "0.00 500.00 476.81 10.31 238.41 -32.67 114.58 28.67 9.91 1018.12 -292.59 725.53",
        "0.00 300.00 193.31 3.01 96.66 -16.50 58.04 14.54 5.01 469.03 -176.06 292.97",
        "0.00 200.00 0.00 0.00 0.00 -6.69 23.44 5.86 2.03 110.55 -110.55 0.00",
      ],
      others: ["0.00! 24.60", "531.00 81.91 28.32", "272.71 41.54 14.30", "110.55 16.75 5.80"],
    });
    sheet.erratum(
      "The paper's notes swap rows 27 and 28, and leave investment income out of the investments before dividend. Its figures are right.",
    );
  },
);

export const exhibitA3 = worksheet(
  {
    id: "fair-value-appendix-3",
    sheetName: "Fair value 3, one period",
    title: "Appendix 3: the risk adjustment for a single period",
    summary: "The same accounts for losses paid after one year, where there is a closed form.",
    source: sourceOf("appendix 3, Exhibit A3"),
  },
  (sheet) => {
    build(sheet, {
      payments: [1000],
      adjustment: "2.518%",
      rate: "3.48%",
      accounts: [
        "981.38 0.00 966.35 15.02 483.18 15.02 - 5.26 - 976.12 483.18 1459.30",
        "0.00 1000.00 0.00 0.00 0.00 -33.65 116.74 29.08 10.15 546.96 -546.96 0.00",
      ],
      others: ["0.00! 15.02", "546.96 83.10 28.99"],
    });
    sheet.erratum(
      "The paper's note leaves investment income out of the investments before dividend. Its figures are right.",
    );
  },
);
