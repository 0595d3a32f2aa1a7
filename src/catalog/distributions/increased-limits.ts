import { AMOUNT, FACTOR, INVENTED_DATA, worksheet } from "../plan";
import { NO_PAPER, rankedFits, spilled, unlessUnlimited, whereFilled } from "./formulas";
import { CLAIM_LISTING } from "./sample-data";

const LIMITS = [100_000, 250_000, 500_000, 1_000_000, 2_000_000, 5_000_000];

export const increasedLimits = worksheet(
  {
    id: "fitted-increased-limits",
    sheetName: "Fit and increased limits",
    title: "Increased limits factors from a claim listing",
    summary:
      "Ranks nine severity curves on claims with deductibles and policy limits, and takes increased limits factors from the best.",
    source: NO_PAPER,
    warning: INVENTED_DATA,
  },
  (sheet) => {
    const results = sheet.reserve(43);
    sheet.heading("Claims");
    const claims = sheet.table({ rows: CLAIM_LISTING.length, spare: 460 });
    const listing = claims.inputGrid(["Payment", "Deductible", "Policy limit"], CLAIM_LISTING, [
      AMOUNT,
    ]);
    const [payments, deductibles, limits] = [0, 1, 2].map((column) => listing.across(column));
    const derived = (header: string, formula: string) =>
      spilled(claims.spill(whereFilled(formula, payments), [{ header, format: AMOUNT }])[0]);
    const fitted = [
      derived("Ground-up loss", `${payments}+${deductibles}`),
      derived("Truncation", `${deductibles}+0`),
      derived("Censoring", unlessUnlimited(limits, `${deductibles}+${limits}`)),
    ];

    results.heading("Fits, best first");
    const best = rankedFits(results, fitted.join());
    results.heading("Factors");
    const curve = results.calculation("Best fit", best);
    const basic = results.input("Basic limit", LIMITS[0], AMOUNT);
    results.note(
      "Curves within about 2 of the best AIC fit as well as it does, and may differ widely at high limits.",
    );
    const table = results.table({ rows: LIMITS.length });
    const limit = table.inputs("Limit", LIMITS, AMOUNT);
    const [limited] = table.spill(`DIST_LEV(${curve},${limit})`, [
      { header: "Limited mean", format: AMOUNT },
    ]);
    const [factor] = table.spill(`${spilled(limited)}/DIST_LEV(${curve},${basic})`, [
      { header: "Factor", format: FACTOR },
    ]);
    results.chart({
      type: "curve",
      title: "Increased limits factors",
      x: limit,
      series: [{ name: "Factor", values: factor }],
      xAxis: { title: "Limit", format: AMOUNT },
      yAxis: { title: "Factor", format: "0.0" },
    });
  },
);
