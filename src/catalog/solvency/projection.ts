import { AMOUNT, type Lane, MONEY, PERCENT, percent, WHOLE, worksheet } from "../plan";
import { ILLUSTRATIVE, sourceOf } from "./source";

/** One turn of an underwriting cycle, and the start of the next. */
const LOSS_RATIOS = [0.7, 0.73, 0.77, 0.8, 0.77, 0.72, 0.68, 0.67, 0.7, 0.73];
const YEARS = LOSS_RATIOS.map((_, index) => index + 1);
const PREMIUMS = YEARS.map((year) => 950 + 50 * year);

/** The columns of SURPLUS_PROJECT. */
const COLUMNS = [
  { header: "Year", format: WHOLE },
  ...["Mean", "SD", "P5", "P50", "P95"].map((header) => ({ header, format: AMOUNT })),
  { header: "Ruin", format: PERCENT },
];

function inputs(sheet: Lane) {
  sheet.heading("The company");
  const company = {
    surplus: sheet.input("Opening surplus", 500, AMOUNT),
    reserves: sheet.input("Opening reserves", 1200, AMOUNT),
    paidShare: sheet.input("Share of unpaid losses paid a year", 0.4, percent(0)),
    expenses: sheet.input("Expense ratio", 0.3, PERCENT),
    returns: sheet.input("Investment return", 0.035, PERCENT),
  };
  sheet.heading("The paper's question: can it withstand more inflation?");
  const stress = {
    inflation: sheet.input("Extra inflation", 0.03, PERCENT, {
      note: "a year on reserves, and on losses until prices catch up",
    }),
    lag: sheet.input("Years by which prices lag", 2, MONEY),
    passed: sheet.input("Share passed to investment returns", 0.5, percent(0)),
  };
  sheet.heading("The simulation");
  const risks = {
    lossCv: sheet.input("CV of a year's loss ratio", 0.1, PERCENT),
    correlation: sheet.input("Its correlation with the next", 0.5, MONEY),
    returnSd: sheet.input("SD of the investment return", 0.04, PERCENT),
    developmentSd: sheet.input("SD of reserve development", 0.05, PERCENT),
    trials: sheet.input("Trials", 10_000, AMOUNT),
    seed: sheet.input("Seed", 1, WHOLE),
  };
  return { ...company, ...stress, ...risks };
}

export const dynamicSolvencyTest = worksheet(
  {
    id: "dynamic-solvency-test",
    sheetName: "Dynamic solvency test",
    title: "Section 2D: a dynamic solvency test",
    summary:
      "Ten years of surplus through an underwriting cycle: as planned, with 3% more inflation, and as a simulation.",
    source: sourceOf("2D"),
    warning: ILLUSTRATIVE,
  },
  (sheet) => {
    const given = inputs(sheet);
    sheet.heading("The plan, and closing surplus in each scenario");
    const plan = sheet.table({ rows: YEARS.length });
    const years = plan.labels("Year", YEARS, WHOLE);
    const premiums = plan.inputs("Premium", PREMIUMS, AMOUNT);
    const planned = plan.inputs("Loss ratio", LOSS_RATIOS, PERCENT);
    const inflated = plan.formulas(
      { header: "With inflation", format: PERCENT },
      (row) => `${planned.at(row)}*(1+${given.inflation})^MIN(${years.at(row)},${given.lag})`,
    );
    const terms = (lossRatios: string, returns: string) =>
      `${given.surplus},${premiums},${lossRatios},${given.expenses},${returns},${given.reserves},${given.paidShare}`;
    const scenario = (header: string, all: string) =>
      plan.spill(`INDEX(SURPLUS_PROJECT(${all}),${years}+1,2)`, [{ header, format: AMOUNT }])[0];
    const base = scenario("Surplus as planned", terms(`${planned}`, `${given.returns}`));
    const higherReturns = `${given.returns}+${given.passed}*${given.inflation}`;
    const stressed = scenario(
      "Surplus with inflation",
      `${terms(`${inflated}`, higherReturns)},${given.inflation}`,
    );
    const uncertain = plan.formulas(
      { header: "Loss ratio to simulate", width: 32 },
      (row) => `DIST("lognormal","mean",${planned.at(row)},"cv",${given.lossCv})`,
    );

    sheet.heading("Closing surplus in the simulation");
    const returns = `DIST("normal",${given.returns},${given.returnSd})`;
    const rest = `DIST("normal",0,${given.developmentSd}),${given.correlation},${given.trials},${given.seed}`;
    const [, , , low, , high] = sheet
      .table({ rows: YEARS.length })
      .spillTable(`SURPLUS_PROJECT(${terms(`${uncertain}`, returns)},${rest})`, COLUMNS);
    sheet.chart({
      type: "line",
      title: "Closing surplus",
      x: years,
      series: [
        { name: "As planned", values: base },
        { name: "With inflation", values: stressed },
        { name: "Simulated, 5th percentile", values: low },
        { name: "Simulated, 95th percentile", values: high },
      ],
      xAxis: { title: "Year" },
      yAxis: { title: "Surplus", format: AMOUNT },
    });
  },
);
