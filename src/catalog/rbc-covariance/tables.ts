import type { ReferenceTable } from "../entries";
import { AMOUNT, MONEY, PERCENT, WHOLE } from "../plan";
import { COVARIANCE_REPORT, OF_1993 } from "./source";

function volatility(
  name: string,
  of: string,
  exhibit: string,
  rows: ReferenceTable["rows"],
): ReferenceTable {
  return {
    name,
    title: `Volatility of ${of} deficiency by line, 1982 to 1991`,
    source: `${COVARIANCE_REPORT}, Exhibit ${exhibit}.`,
    date: "February 1993",
    summary:
      "Each line's 1985 volume, and the standard deviation of its deficiency between companies, between years, and in total.",
    warning: OF_1993,
    header: ["Line", "Volume", "Company", "Industry", "Total"],
    rows,
    formats: ["General", AMOUNT, PERCENT],
  };
}

export const reserveVolatility = volatility("Reserve_Volatility", "reserve", "4b", [
  ["Homeowners", 4_999, 0.23, 0.062, 0.238],
  ["PP Auto Liab", 28_015, 0.15, 0.028, 0.153],
  ["Comm Auto Liab", 9_216, 0.14, 0.044, 0.147],
  ["Workers Comp", 31_254, 0.14, 0.065, 0.154],
  ["CMP", 9_813, 0.18, 0.096, 0.204],
  ["Other Liability ex PL", 18_263, 0.2, 0.163, 0.258],
  ["Products Liability", 4_496, 0.29, 0.191, 0.347],
  ["Med Malpractice", 11_281, 0.26, 0.117, 0.285],
  ["Special Liability", 1_591, 0.21, 0.038, 0.213],
  ["Comb 2-Yr Lines", 11_295, 0.28, 0.069, 0.288],
  ["International", 88, 0.3, 0.065, 0.307],
  ["Property Reins AC", 1_387, 0.33, 0.164, 0.369],
  ["Casualty Reins B", 5_394, 0.18, 0.155, 0.238],
  ["Casualty Reins D", 6_910, 0.24, 0.136, 0.276],
  ["Reins International", 17, 0.3, 0.126, 0.325],
]);

export const premiumVolatility = volatility("Premium_Volatility", "premium", "4c", [
  ["Homeowners", 13_843, 0.117, 0.088, 0.146],
  ["PP Auto Liab", 26_439, 0.105, 0.048, 0.115],
  ["Comm Auto Liab", 6_485, 0.215, 0.132, 0.252],
  ["Workers Comp", 15_889, 0.146, 0.076, 0.165],
  ["CMP", 9_592, 0.191, 0.2, 0.277],
  ["Other Liability ex PL", 6_927, 0.327, 0.225, 0.397],
  ["Products Liability", 1_327, 0.432, 0.192, 0.473],
  ["Med Malpractice", 2_262, 0.238, 0.173, 0.294],
  ["Special Liability", 1_906, 0.316, 0.104, 0.333],
  ["Comb 2-Yr Lines", 37_188, 0.22, 0.049, 0.225],
  ["International", 39, 0.25, 0.186, 0.312],
  ["Property Reins AC", 1_430, 0.32, 0.233, 0.396],
  ["Casualty Reins B", 2_791, 0.24, 0.235, 0.336],
  ["Casualty Reins D", 3_881, 0.3, 0.171, 0.345],
  ["Reins International", 16, 0.25, 0.221, 0.334],
]);

export const correlationTable: ReferenceTable = {
  name: "Reserve_Premium_Correlation",
  title: "Correlation of reserve and premium deficiency, 1982 to 1991",
  source: `${COVARIANCE_REPORT}, Exhibit 3.`,
  date: "February 1993",
  summary:
    "Each year-end's reserve deficiency against the next year's premium deficiency. The weighted figure is halfway to the all-lines one.",
  warning: OF_1993,
  notes: [
    "The gap is the year of the worst premium deficiency, less that of the worst reserve deficiency, less 1.",
  ],
  header: ["Line", "Raw", "Weighted", "Worst-year gap"],
  rows: [
    ["Homeowners", -0.14, 0.06, 7],
    ["PP Auto Liab", 0.81, 0.54, -1],
    ["Comm Auto Liab", 0.24, 0.25, -2],
    ["Workers Comp", 0.64, 0.45, -7],
    ["CMP", 0.56, 0.41, 0],
    ["Products Liability", 0.59, 0.42, 1],
    ["Other Liability ex PL", 0.66, 0.46, 0],
    ["Med Mal", 0.76, 0.51, -2],
    ["Special Liability", -0.35, -0.05, -5],
    ["Comb 2-Yr Lines", 0.38, 0.32, -8],
    ["International", -0.53, -0.14, 4],
    ["Property Reins AC", -0.33, -0.04, -5],
    ["Casualty Reins B", 0.52, 0.39, -1],
    ["Casualty Reins D", -0.31, -0.02, -2],
    ["Reins Intl", -0.07, 0.1, -1],
    ["All-Lines Composite", 0.26, 0.26, -1],
  ],
  formats: ["General", MONEY, MONEY, WHOLE],
};
