import {
  AMOUNT,
  decimals,
  FACTOR,
  INVENTED_DATA,
  type Lane,
  percent,
  type Ref,
  worksheet,
} from "../plan";
import { describeDistribution, NO_PAPER } from "./formulas";

function describeYear(lane: Lane, heading: string, text: string): Ref[] {
  lane.heading(heading);
  return describeDistribution(lane, lane.calculation("Distribution", text), AMOUNT);
}

export const annualLoss = worksheet(
  {
    id: "annual-loss",
    sheetName: "Annual loss",
    title: "A year's total loss, gross and net",
    summary:
      "Builds a compound distribution from a claim count and a severity, and shows its moments and tail before and after an excess layer.",
    source: NO_PAPER,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    sheet.heading("Claims");
    const claims = sheet.input("Expected claims a year", 40, decimals(1));
    const contagion = sheet.input("Contagion", 0.03, FACTOR, { note: "0 for Poisson" });
    const mean = sheet.input("Mean claim", 60_000, AMOUNT);
    const cv = sheet.input("Its coefficient of variation", 4, decimals(2));
    const attachment = sheet.input("Reinsurance attachment", 500_000, AMOUNT);
    const limit = sheet.input("Reinsurance limit", 9_500_000, AMOUNT);
    const share = sheet.input("Share placed", 0.9, percent(0));
    const count = sheet.calculation("Count", `DIST("negbin",${claims},${contagion})`);
    const gross = sheet.calculation("Gross claim", `DIST("lognormal","mean",${mean},"cv",${cv})`);
    const net = sheet.calculation(
      "Net claim",
      `DIST("net",${gross},${attachment},${limit},${share})`,
    );
    const [, period, grossQuantile] = describeYear(
      sheet,
      "Gross",
      `DIST("compound",${count},${gross})`,
    );
    const [, , netQuantile] = describeYear(sheet, "Net", `DIST("compound",${count},${net})`);
    sheet.chart({
      type: "curve",
      title: "Annual loss by return period",
      x: period,
      series: [
        { name: "Gross", values: grossQuantile },
        { name: "Net", values: netQuantile },
      ],
      xAxis: { title: "Return period in years", format: AMOUNT, logarithmic: true },
      yAxis: { title: "Annual loss", format: AMOUNT },
    });
  },
);
