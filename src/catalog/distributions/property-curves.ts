import type { ReferenceTable } from "../entries";

const CURVES = [
  ["Swiss Re Y1", 1.5],
  ["Swiss Re Y2", 2],
  ["Swiss Re Y3", 3],
  ["Swiss Re Y4", 4],
  ["Lloyd's", 5],
] as const;

export const propertyCurves: ReferenceTable = {
  name: "Property_Curves",
  title: "Property exposure curves",
  source:
    "The customary values of c at which the MBBEFD family approximates the Swiss Re and Lloyd's curves.",
  date: "undated",
  summary:
    "Each text is a damage ratio. Give it to DIST_EXPOSURE or DIST_PROFILE with the insured values. The higher c is, the rarer are total losses.",
  notes: [
    "The exposure curve G(x), the share of expected loss below a share x of the value, is DIST_LEV(text, x) / DIST_MEAN(text). It is not DIST_CDF.",
  ],
  header: ["Curve", "c", "Distribution"],
  rows: CURVES.map(([name, c]) => [name, c, `swissre(${c})`]),
  formats: ["General", "0.0", "General"],
};
