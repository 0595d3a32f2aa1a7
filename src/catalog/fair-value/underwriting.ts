import { decimals, FACTOR, figures, MONEY, percent, type Ref, WHOLE, worksheet } from "../plan";
import { sourceOf } from "./source";

const ONE_PASS =
  "The paper says to iterate until the adjustment converges, but stops after one pass. Further passes swing ever wider, as the last table shows. FAIR_UNDERWRITING finds the root.";
const PASSES = 4;

export const underwriting = worksheet(
  {
    id: "fair-value-appendix-4",
    sheetName: "Fair value 4, prices",
    title: "Appendix 4: the risk adjustment in underwriting data",
    summary:
      "Butsic's procedure: the cut in the discount rate, or the additive load, that actual prices imply.",
    source: sourceOf("appendix 4"),
  },
  (sheet) => {
    sheet.heading("Inputs, as ratios to premium");
    const rate = sheet.input("Risk-free rate", 0.0972, percent(2));
    const loss = sheet.input("Loss and adjustment expense", 0.767, FACTOR);
    const duration = sheet.input("Its duration", 2.3, MONEY);
    const unpaid = sheet.input("Share unpaid after one year", 0.591, FACTOR);
    const reserveDuration = sheet.input("Duration of the average reserve", 1.8, MONEY);
    const guess = sheet.input("First guess at the adjustment", 0.044, FACTOR);

    const flows = sheet.table({ rows: 3, footers: 1 });
    flows.labels("Flow", ["Premium", "Underwriting expense", "Policyholder dividends", "Net"]);
    const amounts = flows.inputs("Amount", [1, -0.268, -0.016], FACTOR);
    const durations = flows.inputs("Duration", [0.25, 0.25, 2.25], MONEY);
    const discounted = flows.total(
      flows.formulas(
        { header: "Discounted", format: FACTOR },
        (row) => `${amounts.at(row)}/(1+${rate})^${durations.at(row)}`,
      ),
    );
    flows.printed({ of: discounted, figures: figures("0.977 -0.262 -0.013 0.702") });
    const net = discounted.footer();

    sheet.heading("The solution, by FAIR_UNDERWRITING");
    const format = decimals(5);
    sheet.results(
      `FAIR_UNDERWRITING(${amounts},${durations},${loss},${duration},${unpaid},${rate},${reserveDuration})`,
      [
        { label: "Risk adjustment", format, printed: { figure: "0.042", erratum: ONE_PASS } },
        { label: "Risk-adjusted rate", format },
        { label: "Net premium", format, printed: "0.702" },
        { label: "Discounted loss", format },
        { label: "Profit", format },
        { label: "Average reserve", format },
        { label: "Additive load", format, printed: "0.133" },
      ],
    );

    const step = (label: string, formula: string, printed: string) =>
      sheet.calculation(label, formula, format, { printed });
    sheet.heading("The additive load, as the paper works it");
    const riskless = step("Loss at the risk-free rate", `${loss}/(1+${rate})^${duration}`, "0.620");
    step("Load", `${step("Profit", `${net}-${riskless}`, "0.083")}/${riskless}`, "0.133");

    sheet.heading("The paper's one pass");
    const average = step("Average reserve", `${loss}*(1+${unpaid})/2`, "0.610");
    const lossAt = (adjustment: Ref) => `${loss}/(1+${rate}-${adjustment})^${duration}`;
    const reserveAt = (adjustment: Ref) =>
      `${average}/(1+${rate}-${adjustment})^${reserveDuration}`;
    const reserve = step("Discounted reserve", reserveAt(guess), "0.556");
    const lossValue = step("Discounted loss", lossAt(guess), "0.681");
    const profit = step("Profit", `${net}-${lossValue}`, "0.021");
    const later = step("Profit a year later", `${profit}*(1+${rate})`, "0.024");
    step("Risk adjustment", `${later}/${reserve}`, "0.042");

    sheet.heading("Further passes");
    const passes = sheet.table({ rows: PASSES });
    const numbers = Array.from({ length: PASSES }, (_, index) => index + 1);
    passes.labels("Pass", numbers, WHOLE);
    passes.formulas({ header: "Risk adjustment", format }, (row, own) => {
      const last = row === 0 ? guess : own.at(row - 1);
      return `(1+${rate})*(${net}-${lossAt(last)})/(${reserveAt(last)})`;
    });
  },
);
