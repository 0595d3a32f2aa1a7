import type { ReferenceTable } from "../entries";
import { type Lane, percent } from "../plan";
import { DEACON } from "./source";

export const LOSS_RATIOS = [
  0.3, 0.34, 0.37, 0.4, 0.42, 0.45, 0.47, 0.49, 0.51, 0.54, 0.56, 0.59, 0.61, 0.65, 0.68, 0.72,
  0.77, 0.84, 0.96, 1.21,
];

/** 5%, 10%, … 95%, 99%. */
const PERCENTILES = LOSS_RATIOS.map((_, index) => Math.min((index + 1) / 20, 0.99));

export const lossRatiosTable: ReferenceTable = {
  name: "Deacon_Loss_Ratios",
  title: "Deacon's simulated loss ratios",
  source: `${DEACON}, section "Pricing Aggregate".`,
  date: "not stated in the paper",
  summary:
    "A general liability deal's limited loss ratio at twenty percentiles. Give the loss ratios to any RSE_ or TABLEM_ function as equally likely outcomes, or both columns to RSE_AGGCHARGE.",
  notes: ["The paper says that the mean is 60%, but the rows fit a lognormal with a mean of 57%."],
  header: ["Percentile", "Loss ratio"],
  rows: PERCENTILES.map((percentile, index) => [percentile, LOSS_RATIOS[index]]),
  formats: [percent(0)],
};

export function lossRatioInputs(sheet: Lane) {
  sheet.heading("The paper's simulated loss ratios");
  const table = sheet.table({ rows: LOSS_RATIOS.length });
  const percentiles = table.labels("Percentile", PERCENTILES, percent(0));
  return { percentiles, ratios: table.inputs("Loss ratio", LOSS_RATIOS, percent(0)) };
}
