import { decimals, FACTOR, MONEY, PERCENT, percent, type Ref, worksheet } from "../plan";
import { sourceOf } from "./source";

const DIVIDE_BY_K =
  "The paper's arithmetic holds, but it multiplies by the duration. The balance sheet behind its first formula makes the underwriting beta −k times the liability beta, so for a line of average duration one divides by k.";

export const capm = worksheet(
  {
    id: "fair-value-appendix-1",
    sheetName: "Fair value 1, CAPM",
    title: "Appendix 1: a risk-adjusted rate by CAPM",
    summary:
      "The underwriting beta, backed out of the equity and asset betas, and the discount rate that it implies.",
    source: sourceOf("appendix 1"),
  },
  (sheet) => {
    sheet.heading("Inputs");
    const equity = sheet.input("Equity beta", 1, MONEY);
    const assets = sheet.input("Asset beta", 0.15, MONEY);
    const funds = sheet.input("Funds generating coefficient, k", 2, MONEY);
    const leverage = sheet.input("Premium to surplus, s", 2, MONEY);
    const duration = sheet.input("Duration of the line", 2, MONEY);
    const riskFree = sheet.input("Risk-free rate", 0.06, PERCENT);
    const premium = sheet.input("Market risk premium", 0.09, PERCENT);
    const rateAt = (beta: Ref) => `${riskFree}+${beta}*${premium}`;

    sheet.heading("As the paper works it");
    const underwriting = sheet.calculation(
      "Underwriting beta",
      `(${equity}-(${funds}*${leverage}+1)*${assets})/${leverage}`,
      FACTOR,
      { printed: "0.125" },
    );
    const line = sheet.calculation("Liability beta", `-${duration}*${underwriting}`, decimals(4), {
      printed: "-0.25",
    });
    sheet.result("Risk-adjusted rate", rateAt(line), percent(2), { printed: "3.75%" });

    sheet.heading("From the balance sheet, for the average line");
    const average = sheet.calculation("Liability beta", `-${underwriting}/${funds}`, decimals(4), {
      printed: { figure: "-0.25", erratum: DIVIDE_BY_K },
    });
    sheet.result("Risk-adjusted rate", rateAt(average), percent(2), {
      printed: { figure: "3.75%", erratum: DIVIDE_BY_K },
    });
  },
);

export const taxEffect = worksheet(
  {
    id: "fair-value-appendix-5",
    sheetName: "Fair value 5, tax",
    title: "Appendix 5: the effect of tax",
    summary:
      "The premium that makes up for tax on the income of capital, and the same effect as a cut in the discount rate.",
    source: sourceOf("appendix 5"),
    warning:
      "Both formulas are derived: our copy lacks them, and the appendix has no figures. The inputs are those of Exhibit A3.",
  },
  (sheet) => {
    sheet.heading("Inputs");
    const capital = sheet.input("Capital, E", 483.18, MONEY);
    const leverage = sheet.input("Capital to discounted losses, e", 0.5, MONEY);
    const riskFree = sheet.input("Risk-free rate, i", 0.06, PERCENT);
    const tax = sheet.input("Tax rate", 0.35, PERCENT);
    const required = sheet.input("Return on equity after tax, R", 0.132, PERCENT);

    sheet.heading("As premium, for one year (beside Exhibit A3's tax liability)");
    sheet.result(
      "Extra premium",
      `${capital}*${riskFree}*${tax}/((1-${tax})*(1+${riskFree}*(1-${tax})))`,
      MONEY,
      { printed: "15.02" },
    );

    sheet.heading("As a discount rate");
    const rate = percent(3);
    const preTax = sheet.calculation("Return on equity before tax", `${required}/(1-${tax})`, rate);
    const pure = sheet.calculation(
      "Pure risk adjustment, e·(R − i)",
      `${leverage}*(${required}-${riskFree})`,
      rate,
    );
    const forTax = sheet.calculation("Adjustment for tax", `${leverage}*${tax}*${preTax}`, rate);
    sheet.result("Rate after risk and tax", `${riskFree}-${pure}-${forTax}`, rate);

    sheet.heading(
      "Appendix 3 with riskless assets, which holds the tax on capital as a liability of its own",
    );
    const adjustment = sheet.calculation(
      "Risk adjustment, by FAIR_IRR",
      `FAIR_IRR(1,${riskFree},${riskFree},${tax},${required},${leverage})`,
      rate,
    );
    sheet.result("Rate", `${riskFree}-${adjustment}`, rate);
  },
);
