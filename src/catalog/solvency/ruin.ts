import { AMOUNT, type Lane, PERCENT, percent, WHOLE, worksheet } from "../plan";
import { ILLUSTRATIVE, sourceOf } from "./source";

const PROBABILITIES = [0.05, 0.01, 0.005, 0.001];
const LOADS = [0.05, 0.1, 0.2, 0.3];
const AMOUNTS = { format: AMOUNT, width: 14 };

/** A column of probabilities against a row of loads. */
function surplusGrid(sheet: Lane, severity: string) {
  const table = sheet.table({ rows: PROBABILITIES.length });
  const probabilities = table.inputs("Chance of ruin, by load", PROBABILITIES, PERCENT);
  const grid = table.spillGrid(
    { values: LOADS, format: percent(0) },
    (loads) => `RUIN_SURPLUS(${probabilities},${severity},${loads})`,
    AMOUNTS,
  );
  return { probabilities, loads: grid.header };
}

export const ruinTarget = worksheet(
  {
    id: "surplus-for-ruin-target",
    sheetName: "Surplus for a ruin target",
    title: "Section 2A: the surplus for a ruin target",
    summary:
      "The surplus that holds the chance of ruin ever to a target, gross and with each claim limited, beside Lundberg's bound.",
    source: sourceOf("2A"),
    warning: ILLUSTRATIVE,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const gross = sheet.input("Severity", "lognormal(9, 1.8)", undefined, { width: 18 });
    const limit = sheet.input("Limit on each claim", 500_000, AMOUNT);
    const limited = `DIST("layer",${gross},0,${limit})`;

    sheet.heading("Surplus needed, gross");
    surplusGrid(sheet, `${gross}`);
    sheet.heading("Surplus needed, with each claim limited");
    const { probabilities, loads } = surplusGrid(sheet, limited);

    sheet.heading(
      "Lundberg's bound on that surplus, at the same loads. The gross severity has none",
    );
    const bounds = sheet.table({ rows: PROBABILITIES.length });
    const chances = bounds.formulas(
      { header: "Chance of ruin", format: PERCENT },
      (row) => `${probabilities.at(row)}`,
    );
    bounds.spill(
      `-LN(${chances})/RUIN_COEFFICIENT(${limited},${loads})`,
      ["First", "Second", "Third", "Fourth"].map((place) => ({
        header: `${place} load`,
        ...AMOUNTS,
      })),
    );
  },
);

const SURPLUSES = [0, 2500, 5000, 7500, 10_000, 15_000, 20_000, 25_000];
const HORIZONS = [1, 5, 10];

export const finiteRuin = worksheet(
  {
    id: "finite-and-ultimate-ruin",
    sheetName: "Finite and ultimate ruin",
    title: "Section 2A: finite against ultimate ruin",
    summary:
      "The chance of ruin at one, five and ten year ends, beside the chance of ruin ever, which is the most cautious.",
    source: sourceOf("2A"),
    warning: ILLUSTRATIVE,
  },
  (sheet) => {
    sheet.heading("Inputs");
    const severity = sheet.input("Severity", "exponential(1000)", undefined, { width: 18 });
    const load = sheet.input("Load", 0.2, PERCENT);
    const claims = sheet.input("Claims a year", 20, AMOUNT);

    sheet.heading("The chance of ruin, by surplus and years");
    const table = sheet.table({ rows: SURPLUSES.length });
    const surplus = table.inputs("Surplus", SURPLUSES, AMOUNT);
    const terms = `${surplus},${severity},${load}`;
    const finite = table.spillGrid(
      { values: HORIZONS, format: WHOLE },
      (years) => `RUIN_PROBABILITY(${terms},${years},${claims})`,
      { format: percent(2) },
    );
    const [ever] = table.spill(`RUIN_PROBABILITY(${terms})`, [
      { header: "Ever", format: percent(2) },
    ]);
    sheet.note(
      "No horizon reaches ruin ever: a deficit that is made good before the year end is not seen.",
    );
    sheet.chart({
      type: "curve",
      title: "The chance of ruin",
      x: surplus,
      series: [
        ...["Shortest", "Middle", "Longest"].map((length, index) => ({
          name: `${length} horizon`,
          values: finite.across(index),
        })),
        { name: "Ever", values: ever },
      ],
      xAxis: { title: "Surplus", format: AMOUNT },
      yAxis: { title: "Probability", format: percent(0) },
    });
  },
);
