import {
  AMOUNT,
  decimals,
  FACTOR,
  INVENTED_DATA,
  type Lane,
  MONEY,
  PERCENT,
  percent,
  type Ref,
  WHOLE,
  worksheet,
} from "../plan";
import { sourceOf } from "./source";

const MOST_YEARS = 60;
const CHARTED_YEARS = 20;
const PAYMENTS = [14_200, 10_900, 7800, 5400, 3700, 2500, 1700, 1200, 850, 600, 400, 250];
const SPOT_RATES = [0.041, 0.039, 0.038, 0.038, 0.0385, 0.039, 0.0395, 0.04, 0.0405, 0.041];

function basisInputs(sheet: Lane) {
  sheet.heading("Basis");
  const input = (label: string, value: number | string, format: string | undefined, note: string) =>
    sheet.input(label, value, format, { note });
  return {
    timing: input("Payments fall in the year's", "middle", undefined, 'or "end" or "start"'),
    ratio: input(
      "Capital to discounted liability",
      0.22,
      PERCENT,
      "the opening SCR over the liability",
    ),
    costRate: input("Cost of capital", 0.06, percent(2), "a year, above the risk-free rate"),
    taper: input("Taper", 1, MONEY, "1 for none"),
    floor: input("Floor of the taper", 0, MONEY, "the least weight of a later year"),
    cv: input("CV of the reserve", 0.12, PERCENT, "as a lognormal, for the confidence level"),
    defaultRatio: input(
      "Value of default in one year",
      0.0005,
      percent(3),
      "as a share of the liability; 0 for none",
    ),
    insolvency: input(
      "Yearly chance of insolvency",
      0.003,
      percent(2),
      "0 if it is small and unknown",
    ),
  };
}

/** The pasted columns, and beside them what the functions read: empty text past the last payment. */
function cashFlows(sheet: Lane) {
  sheet.heading(`Payments and spot rates, for up to ${MOST_YEARS} years`);
  sheet.note(
    "Give each year's own payment, not the cumulative. An empty payment before the last is 0, and an empty spot rate repeats the one above. The credit adjustment takes no negative payment.",
  );
  const table = sheet.table({ rows: PAYMENTS.length, spare: MOST_YEARS - PAYMENTS.length });
  const years = table.fillDown({ header: "Year", format: WHOLE }, (row, own) =>
    row === 0 ? "1" : `${own.at(row - 1)}+1`,
  );
  const pasted = table.inputs("Payment", PAYMENTS, AMOUNT);
  const curve = table.inputs("Spot rate", SPOT_RATES, percent(2));
  const last = pasted.cell(MOST_YEARS - 1);
  // Adding 0 turns a pasted header into an error, where a function would skip it and shift the years.
  const whilePaying = (row: number, cell: string) =>
    `IF(COUNTA(${pasted.at(row)}:${last})=0,"",${cell}+0)`;
  const payments = table.fillDown({ header: "Payment used", format: AMOUNT }, (row) =>
    whilePaying(row, `${pasted.at(row)}`),
  );
  const rates = table.fillDown({ header: "Rate used", format: percent(2) }, (row, own) => {
    const above = row === 0 ? "NA()" : own.at(row - 1);
    return whilePaying(row, `IF(${curve.at(row)}="",${above},${curve.at(row)})`);
  });
  return { table, years, payments, rates };
}

export const reserveFairValue = worksheet(
  {
    id: "reserve-fair-value",
    sheetName: "Fair value of a reserve",
    title: "The fair value of a reserve",
    summary:
      "From payments and a yield curve to the discounted value, the risk margin, its confidence level and the credit adjustment.",
    source: `${sourceOf("appendices 6 and 9")} Amounts in thousands.`,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    const basis = basisInputs(sheet);
    const summary = sheet.reserve(11);
    const { table, years, payments, rates } = cashFlows(sheet);
    const [liability] = table.spill(`FAIR_RUNOFF(${payments},${rates},${basis.timing})`, [
      { header: "Opening liability", format: AMOUNT },
    ]);
    const runOff = `${liability.cell(0)}#`;
    const terms = `${basis.ratio}*${runOff},${basis.costRate},${rates},${basis.taper},${basis.floor}`;
    const [, capital] = table.spillTable(`FAIR_MARGIN_TABLE(${terms})`, [
      { header: "Time", format: WHOLE },
      { header: "Capital", format: AMOUNT },
      { header: "Weight", format: FACTOR },
      { header: "Cost", format: decimals(1) },
      { header: "Discount factor", format: decimals(4) },
      { header: "Present value", format: decimals(1) },
    ]);

    summary.heading("The reserve");
    const nominal = summary.calculation("Undiscounted", `SUM(${payments})`, AMOUNT);
    const discounted = summary.result("Discounted value", `${liability.cell(0)}`, AMOUNT);
    const margin = summary.result("Risk margin", `FAIR_MARGIN(${terms})`, AMOUNT);
    const loaded = summary.result("With the margin", `${discounted}+${margin}`, AMOUNT, {
      note: "Solvency II and IFRS 17 stop here",
    });
    const creditRatio = `FAIR_CREDIT(${payments},${basis.defaultRatio},${basis.insolvency})`;
    const credit = summary.result("Credit adjustment", `-${loaded}*${creditRatio}`, AMOUNT);
    const fair = summary.result("Fair value", `${loaded}+${credit}`, AMOUNT);
    summary.calculation("Fair value to undiscounted", `${fair}/${nominal}`, PERCENT);
    summary.calculation("Margin to discounted value", `${margin}/${discounted}`, PERCENT);
    const unitReserve = `DIST("lognormal","mean",1,"cv",${basis.cv})`;
    summary.result(
      "Confidence level",
      `DIST_CDF(${unitReserve},${loaded}/${discounted})`,
      PERCENT,
      {
        note: "that the value with the margin is enough",
      },
    );

    const charted = (column: Ref) => ({ ...column.area, rows: CHARTED_YEARS });
    sheet.beside(7).chart({
      type: "column",
      title: "The liability and its capital at the start of each year",
      x: charted(years),
      series: [
        { name: "Discounted liability", values: charted(liability) },
        { name: "Capital", values: charted(capital) },
      ],
      xAxis: { title: "Year" },
      yAxis: { title: "Amount", format: AMOUNT },
    });
  },
);
