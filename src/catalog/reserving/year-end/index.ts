import { AMOUNT, DATE, INVENTED_DATA, PERCENT, WHOLE, worksheet } from "../../plan";
import { listingInputs, MOST_PAYMENTS, MOST_YEARS, paidTriangle } from "./data";
import { VALUATION } from "./sample";
import { selectFactors, selectReserves } from "./selections";
import { opinionTests, presentValue, reserveRange } from "./valuation";

export const yearEnd = worksheet(
  {
    id: "year-end-reserving",
    sheetName: "Year-end reserves",
    title: "Year-end reserving",
    summary:
      "From a listing of payments to the selected reserve, its range, its present value, a risk adjustment and the opinion's tests.",
    source:
      "The chain ladder, Bornhuetter-Ferguson, Cape Cod, Mack and the bootstrap, on paid losses.",
    warning: INVENTED_DATA,
  },
  (sheet) => {
    sheet.heading("Results");
    const results = sheet.reserve(8);

    sheet.heading("1. Set the basis, and paste the claims listing");
    const valuation = sheet.input("Valuation date", VALUATION, DATE, { note: "a 31 December" });
    const rate = sheet.input("Discount rate", 0.04, PERCENT);
    const listing = listingInputs(sheet);
    sheet.note(
      `The listing goes to the right, from cell ${listing.cell(0, 0).at(0)}: clear the sample, then paste up to ${MOST_PAYMENTS.toLocaleString("en-US")} payments of 4 to ${MOST_YEARS} accident years, in any order. It may run on past the blue cells. The triangle and its ratios are beside it.`,
    );
    const columns = [0, 1, 2].map((column) => listing.across(column));
    const built = paidTriangle(sheet, `TRI_BUILD(${columns},"year",${valuation})`);
    const years = sheet.calculation("Accident years", `ROWS(${built.triangle})-1`, WHOLE);
    const paidToDate = sheet.calculation(
      "Paid in the triangle",
      `INDEX(TRI_CHAINLADDER_TABLE(${built.triangle}),${years}+2,2)`,
      AMOUNT,
    );
    sheet.calculation(
      "Left out of it",
      `ROUND(SUM(${listing.across(2)})-${paidToDate},2)`,
      AMOUNT,
      {
        note: "payments after the valuation date",
      },
    );

    const paid = { ...built, years };
    const selections = selectFactors(sheet, paid);
    const { bf, capeCod, ...chosen } = selectReserves(sheet, paid, selections);
    const reserves = { ...paid, ...chosen, selections };
    const variation = reserveRange(sheet, reserves);
    const formulas = presentValue(sheet, reserves, rate);
    opinionTests(sheet, reserves);

    results.calculation("Chain ladder", `SUM(${reserves.ladder})`, AMOUNT);
    results.calculation("Bornhuetter-Ferguson", `SUM(${bf})`, AMOUNT);
    results.calculation("Cape Cod", `SUM(${capeCod})`, AMOUNT);
    const selected = results.result("Selected reserve", `SUM(${reserves.selected})`, AMOUNT);
    const discounted = results.result("Discounted reserve", formulas.discounted, AMOUNT);
    const adjustment = results.result("Risk adjustment", formulas.adjustment, AMOUNT);
    const total = results.result("Discounted and adjusted", `${discounted}+${adjustment}`, AMOUNT);
    const variance = `LN(1+${variation}^2)`;
    results.result(
      "Its confidence level",
      `LOGNORM.DIST(${total}/${discounted},-${variance}/2,SQRT(${variance}),TRUE)`,
      PERCENT,
      { note: "on a lognormal with Mack's coefficient of variation" },
    );
    sheet.name("selected_reserve", selected);
    sheet.name("discounted_reserve", discounted);
    sheet.name("risk_adjustment", adjustment);
  },
);
