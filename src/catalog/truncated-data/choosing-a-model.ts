import { anchorOf, lookUp, spilled, whereFilled } from "../distributions/formulas";
import { decimals, FACTOR, INVENTED_DATA, type Lane, WHOLE, worksheet } from "../plan";
import { krepsFit } from "./fit-results";
import { HISTORY } from "./sample-data";
import { KREPS } from "./source";

const MODELS = [
  { count: "poisson", trend: "no" },
  { count: "poisson", trend: "yes" },
  { count: "negbin", trend: "no" },
  { count: "negbin", trend: "yes" },
];
/** Two for the severity, the frequency, the contagion and the trend. */
const MOST_PARAMETERS = 5;

/** Returns TRUNC_FIT's arguments from `losses` to `exposures`. */
function history(yearLane: Lane, lossLane: Lane): string {
  const filled = (
    lane: Lane,
    headers: string[],
    rows: number[][],
    formats: string[],
    spare: number,
  ) => {
    const grid = lane.table({ rows: rows.length, spare }).inputGrid(headers, rows, formats);
    return headers.map((_, column) =>
      whereFilled(grid.across(column), grid.across(0), grid.across(1)),
    );
  };
  yearLane.heading("Years");
  const years = HISTORY.map(({ year, threshold, exposure }) => [year, threshold, exposure]);
  const byYear = filled(
    yearLane,
    ["Year", "Threshold", "Exposure"],
    years,
    [WHOLE, decimals(1), decimals(2)],
    14,
  );
  lossLane.heading("Trended losses");
  const claims = HISTORY.flatMap(({ year, losses }) => losses.map((loss) => [loss, year]));
  return [
    ...filled(lossLane, ["Loss", "Year"], claims, [decimals(0), WHOLE], 440),
    ...byYear,
  ].join();
}

/** Standard errors and correlations, for as many parameters as the matrix turns out to have. */
function correlations(lane: Lane, fit: string, matrix: string): void {
  const entry = (row: number, column: number) => `INDEX(${matrix},${row + 2},${column + 2})`;
  const within = (last: number, formula: string) => `IF(ROWS(${matrix})>${last + 1},${formula},"")`;
  const table = lane.table({ rows: MOST_PARAMETERS });
  table.formulas({ header: "Parameter" }, (row) =>
    within(row, `${row + 1}&". "&${entry(row, -1)}`),
  );
  table.formulas({ header: "Estimate", format: FACTOR }, (row) =>
    within(row, `VLOOKUP(${entry(row, -1)},${fit},2,FALSE)`),
  );
  const errors = table.formulas({ header: "Standard error", format: FACTOR }, (row) =>
    within(row, `SQRT(${entry(row, row)})`),
  );
  for (let column = 0; column < MOST_PARAMETERS - 1; column++) {
    table.formulas({ header: `Correlation with ${column + 1}`, format: decimals(2) }, (row) =>
      row > column
        ? within(row, `${entry(row, column)}/${errors.at(row)}/${errors.cell(column)}`)
        : undefined,
    );
  }
}

export const choosingAModel = worksheet(
  {
    id: "kreps-choosing-a-model",
    sheetName: "Kreps model choice",
    title: "Choosing a model for truncated losses",
    summary:
      "Poisson or negative binomial, with or without a trend, by AIC; then the standard errors of the best, and the correlation between its frequency and its severity.",
    source: `${KREPS}, Addendum and Conclusion. The paper prints no figures.`,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    const data = history(sheet.beside(8), sheet.beside(12));
    sheet.heading("Four models");
    const family = sheet.input("Severity family", "lognormal", "General", {
      note: "or exponential, gamma, weibull, pareto, pareto1",
    });
    const year = sheet.input("Year being priced", 2025, WHOLE);
    const table = sheet.table({ rows: MODELS.length });
    const counts = table.labels(
      "Count",
      MODELS.map(({ count }) => count),
    );
    const trends = table.labels(
      "Trend",
      MODELS.map(({ trend }) => trend),
    );
    const scores = table.formulas({ header: "AIC", format: decimals(2) }, (row) => {
      const trendTo = MODELS[row].trend === "yes" ? `,${year}` : "";
      return lookUp("AIC", `TRUNC_FIT(${family},${data},${counts.at(row)}${trendTo})`);
    });
    table.formulas(
      { header: "Above the best", format: decimals(2) },
      (row) => `${scores.at(row)}-MIN(${scores})`,
    );

    const best = `MATCH(MIN(${scores}),${scores},0)`;
    const count = sheet.result("Best count", `INDEX(${counts},${best})`, "General");
    const trend = sheet.result("With a trend", `INDEX(${trends},${best})`, "General");
    const chosen = `${family},${data},${count},IF(${trend}="yes",${year},"")`;

    sheet.heading("How well the best model is known");
    const uncertainty = sheet.reserve(MOST_PARAMETERS + 1);
    sheet.note(
      "The ground-up frequency is extrapolated below every threshold, so it is uncertain, and moves with the severity. A model of parameter risk must keep that correlation.",
    );
    sheet.heading("Its fit");
    const { severity } = krepsFit(sheet, chosen, FACTOR);
    sheet.heading("Its covariance matrix");
    const [labels] = sheet.table({ rows: 4, spare: 1 }).spillTable(`TRUNC_COVARIANCE(${chosen})`, [
      { header: "Parameter" },
      ...["mu", "sigma", "Ground-up frequency", "Contagion"].map((header) => ({
        header,
        format: decimals(4),
      })),
    ]);
    correlations(uncertainty, spilled(anchorOf(severity)), spilled(labels.header));
    sheet.erratum(
      "The paper's continuous negative binomial has 1 − p·[1 − F(L)] where 1 − p·F(L) is right. Its Poisson NLL drops −Σ n·ln ε, which its negative binomial keeps; both keep it here.",
    );
  },
);
