import { AMOUNT, MONEY, percent, worksheet } from "../plan";
import { BROWN } from "./tables";

export const financialTests = worksheet(
  {
    id: "brown-financial-tests",
    sheetName: "Brown ratios",
    title: "Sections 2, 3 and 7: non-admitted premium, ratios and Iowa's bond",
    summary: "The paper's rules of thumb, each a line of plain Excel.",
    source: `${BROWN}, sections 2, 3 and 7.`,
    warning: "The rules are as the paper gives them, from about 1991. The amounts are invented.",
  },
  (sheet) => {
    sheet.heading("Non-admitted premium (section 2)");
    const accrued = sheet.input("Accrued retrospective premium", 774_000, AMOUNT);
    const secured = sheet.input("Collateral held", 300_000, AMOUNT);
    const share = sheet.input("Share not admitted", 0.1, percent(0));
    sheet.result("Non-admitted asset", `${share}*MAX(${accrued}-${secured},0)`, AMOUNT);

    sheet.heading("The insured's ratios (section 3)");
    const ratio = (name: string, top: [string, number], bottom: [string, number]) =>
      sheet.result(name, `${sheet.input(...top, AMOUNT)}/${sheet.input(...bottom, AMOUNT)}`, MONEY);
    ratio("Current ratio", ["Current assets", 18_000_000], ["Current liabilities", 12_000_000]);
    ratio("Debt to equity", ["Debt", 30_000_000], ["Equity", 25_000_000]);
    ratio(
      "Times interest earned",
      ["Income before interest and taxes", 7_000_000],
      ["Interest expense", 2_400_000],
    );

    sheet.heading("Iowa's bond for a self-insured employer (section 7)");
    const unpaid = sheet.input("Unpaid claims", 1_800_000, AMOUNT);
    const scored = sheet.input("Ratio, from 0 to 1", 0.4, MONEY, {
      note: "the paper does not give Iowa's scoring",
    });
    const least = sheet.input("Least bond", 200_000, AMOUNT);
    sheet.result("Bond required", `MAX(${least},${scored}*${unpaid})`, AMOUNT);
  },
);
