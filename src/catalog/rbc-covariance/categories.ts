import type { ReferenceTable } from "../entries";
import { AMOUNT } from "../plan";
import { COVARIANCE_REPORT } from "./source";

const INSIDE = "inside the root";

export const categoriesTable: ReferenceTable = {
  name: "RBC_Categories",
  title: "Risk-based capital categories",
  source: `${COVARIANCE_REPORT}; today's codes are from secondary sources.`,
  date: "February 1993",
  summary:
    "The report and today's filing give the same codes to different risks. Fill in the amounts, and give RBCCOVARIANCE one column of codes with the amounts beside it. Leave empty the amount of a risk that has no code in that column.",
  header: ["Risk", "1993 code", "Today's code", "In the formula", "Amount"],
  rows: [
    ["Insurance affiliates", "R1", "R0", "outside the root"],
    ["Equities", "R2", "R2", INSIDE],
    ["Fixed income", "R3", "R1", INSIDE],
    ["Credit", "R4", "R3", INSIDE],
    ["Reserves, with growth", "R5", "R4", INSIDE],
    ["Premium, with growth", "R6", "R5", INSIDE],
    ["Size", "R7", null, INSIDE],
    ["Catastrophe", null, "Rcat", INSIDE],
  ],
  formats: ["General", "General", "General", "General", AMOUNT],
};
