/** Figures are from Feldblum's paper, from closed forms, or from an independent implementation. */
import fc from "fast-check";
import { ROE_DGM, ROE_INCOME_LAG, ROE_INCOME_SCHEDULE, ROE_RECONCILE } from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const PAPER = [0.0527, 1.94, 0.12, 0.06, 2.5, 0.1, 0.398, 0.233];

test.each([
  ["1989's 16%", [0.045, 0.11], 0.15995],
  ["early years like the later ones", [0.045, 0.11, row(0.11, 0.11, 0.11)], 0.15995],
  ["faster early growth", [0.02, 0.04, row(0.12, 0.1, 0.08, 0.06)], 0.0649716514165],
  // With one early year, K = y(1 + g₁) + g.
  ["a root above 1", [1, 0.5, 1], 2.5],
  ["a root very near the growth", [1e-12, 0, -0.5], 5e-13],
])("ROE_DGM of %s", (_name, terms, cost) => {
  expect(value(ROE_DGM, ...terms)).toEqual(near(cost));
});

test("ROE_INCOME_LAG by cash flows, for whole and fractional lags", () => {
  expect(call(ROE_INCOME_LAG, column(0.03, 0.06, 0.12), 0.06, row(0, 1, 2.5), "Cash")).toEqual(
    near([
      [0, -0.00164865359956, -0.00753968809658],
      [0, 0, 0],
      [0, 0.00303234501348, 0.0132437861853],
    ]),
  );
});

test("a schedule that has always grown steadily shows the cash method's lag", () => {
  const rate = fc.integer({ min: -10, max: 30 }).map((points) => points / 100);
  fc.assert(
    fc.property(rate, rate, fc.integer({ min: 0, max: 20 }), (growth, yieldRate, quarters) => {
      const funds = Array.from({ length: 6 }, (_, year) => (1 + growth) ** (year - 5));
      const difference = call(ROE_INCOME_SCHEDULE, [funds], yieldRate, quarters / 4)[6][4];
      expect(difference).toBeCloseTo(
        value(ROE_INCOME_LAG, growth, yieldRate, quarters / 4, "cash"),
        12,
      );
    }),
    { seed: 1992 },
  );
});

test("ROE_INCOME_SCHEDULE gives Exhibit 2", () => {
  expect(call(ROE_INCOME_SCHEDULE, column(1000, 1150, 1322.5), 0.05, 2, 1990).slice(1)).toEqual(
    near([
      [1990, 1000, 0, 2000 / 21, ""],
      [1991, 1150, 50, 2300 / 21, ""],
      [1992, 1322.5, 110, 2645 / 21, 335 / 21],
      [1993, 0, 126.5, 0, ""],
      [1994, 0, 69.43125, 0, ""],
    ]),
  );
});

test("ROE_RECONCILE: the paper prints 1.39 and 2.16 points, from a return of 10%", () => {
  const steps = Object.fromEntries(call(ROE_RECONCILE, ...PAPER, 82561 / 138401));
  expect([steps["Surplus effect"], steps.Understatement, steps["Restated return"]]).toEqual(
    near([0.014210324085, 0.021240071915, 0.120886121298]),
  );
  expect(Object.fromEntries(call(ROE_RECONCILE, ...PAPER))["Equity to surplus"]).toEqual(
    near(0.233 * 0.398 * 1.94),
  );
});

test.each([
  [ROE_DGM, [0, 0.1], /^dividend_yield:/],
  [ROE_DGM, [0.045, 11], /^growth:/],
  [ROE_DGM, [0.045, 0.05, column(null, null)], /^early_growth:/],
  [ROE_INCOME_LAG, [0.12, 6, 2.5], /^yield:/],
  [ROE_INCOME_SCHEDULE, [row(100, -5), 0.05, 2], /^funds: entry 2/],
  [ROE_RECONCILE, [5.27, ...PAPER.slice(1)], /^operating_margin:/],
])("refusal %#", (wrapper, terms, message) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
