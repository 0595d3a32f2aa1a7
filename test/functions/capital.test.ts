/** Figures are from the two 1993 reports, from closed forms, or from an independent implementation. */
import fc from "fast-check";
import {
  EPD_CAPITAL,
  EPD_RATIO,
  EPD_RULE_ERROR,
  RBC_AFFILIATES,
  RBC_ALLOCATE,
  RBC_COMBINE,
  RBC_DISCOUNT,
  RBC_IMPLIED_CORRELATION,
  RBC_PREMIUM_CHARGE,
  RBC_PREMIUM_NET_FACTOR,
  RBC_RATIO,
  RBC_RESERVE_CHARGE,
  RBC_RESERVE_CHARGE_TABLE,
  RBC_RESERVE_NET_FACTOR,
} from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;
const values = (...terms) => call(...terms).map(([, figure]) => figure);

describe("the square-root rule", () => {
  const charges = column(60, 50, 30, 320, 10);
  const sides = column("Side", "asset", "asset", "Asset", "liability", "liability");
  const triangle = [
    [1, 0.2, 1, 0, 0],
    [null, null, 0.2, 0.4, null],
    [null, null, 1, -1, 0],
    [null, null, null, 1, 0],
    [null, null, null, null, 1],
  ];
  const labelled = [[null, "a", "b", "c", "d", "e"], ...triangle.map((cells) => ["x", ...cells])];

  test.each([
    ["the appendix's balance sheet, printed 348", [charges, triangle, sides], Math.sqrt(121_300)],
    ["the same with labels", [charges, labelled, sides], Math.sqrt(121_300)],
    ["independent elements, printed 331", [charges], Math.sqrt(109_500)],
    ["one correlation", [row(8, 1), 0.14], 8.2],
    ["a perfect hedge", [row(0.1 + 0.2, 0.3), 1, row("asset", "liability")], 0],
    ["charges whose squares overflow", [row(3e200, 4e200)], 5e200],
  ])("%s", (_name, terms, total) => {
    expect(value(RBC_COMBINE, ...terms)).toEqual(near(total));
  });

  test("allocations add up to the total, and each marginal is its slope", () => {
    const element = fc.tuple(
      fc.integer({ min: 1, max: 1000 }),
      fc.constantFrom("asset", "liability"),
    );
    fc.assert(
      fc.property(
        fc.array(element, { minLength: 1, maxLength: 6 }),
        fc.integer({ min: -15, max: 90 }),
        (elements, points) => {
          const [amounts, words] = [0, 1].map((part) => elements.map((each) => each[part]));
          const combine = (first) =>
            value(RBC_COMBINE, [[first, ...amounts.slice(1)]], points / 100, [words]);
          const rows = call(RBC_ALLOCATE, [amounts], points / 100, [words]).slice(1, -1);
          expect(rows.reduce((sum, cells) => sum + cells[3], 0)).toEqual(near(combine(amounts[0])));
          expect(rows[0][2]).toBeCloseTo(
            (combine(amounts[0] + 1e-4) - combine(amounts[0] - 1e-4)) / 2e-4,
            6,
          );
        },
      ),
      { seed: 1993 },
    );
  });

  test("affiliates: Exhibit 5, and two part-owned subsidiaries", () => {
    expect(values(RBC_AFFILIATES, column(840, 900, 540), row(360, 2100, 1260))).toEqual(
      near([2475.31816137, 2816.80670263, 3819.63955151, 3698.64840178]),
    );
    const two = [
      ["A", "B", null],
      [6, 0, null],
      [8, 2, null],
      [null, null, null],
    ];
    expect(values(RBC_AFFILIATES, row(3, 4), two, row(0.5, 1))).toEqual(
      near([7, Math.sqrt(74), 12, Math.sqrt(136)]),
    );
  });

  test("the implied correlation undoes the rule", () => {
    const composite = value(RBC_COMBINE, row(20, 90, 15), 0.42) / 450;
    expect(
      value(RBC_IMPLIED_CORRELATION, row(100, 300, 50), row(0.2, 0.3, 0.3), composite),
    ).toEqual(near(0.42));
  });
});

describe("the expected policyholder deficit", () => {
  test.each([
    ["discrete([2000, 7000], [0.6, 0.4])", 0.01, _, 2900],
    ["discrete([4000, 9000, 14000], [0.36, 0.48, 0.16])", 0.1, _, 1000],
    ["normal(1000, 200)", 0.001, _, 438.391230311],
    ["exponential(1)", 1e-80, _, 80 * Math.LN10 - 1],
    ["lognormal(mean=1, sd=0.166)", 0.001, "asset", 0.30266261881],
    ["uniform(0, 2)", 0.1, "asset", 0.6],
    ["fixed(100)", 0.2, "asset", -25],
  ])("%s at %d", (text, target, side, capital) => {
    expect(value(EPD_CAPITAL, text, target, side)).toEqual(near(capital));
  });

  test("EPD_CAPITAL inverts EPD_RATIO", () => {
    const family = fc.constantFrom("lognormal", "gamma", "weibull", "invgamma");
    const target = fc.integer({ min: 1, max: 60 }).map((step) => 10 ** (-step / 10));
    fc.assert(
      fc.property(
        family,
        fc.integer({ min: 2, max: 90 }),
        target,
        fc.constantFrom("liability", "asset"),
        (name, cv, ratio, side) => {
          const text = `${name}(mean=500, cv=${cv}%)`;
          expect(value(EPD_RATIO, text, value(EPD_CAPITAL, text, ratio, side), side)).toEqual(
            near(ratio, 1e-8),
          );
        },
      ),
      { seed: 1993 },
    );
  });

  test("the rule's error: the report truncates 800.68 and 694.90", () => {
    expect(values(EPD_RULE_ERROR, row(1000, 1000), row(200, 200), 0.001)).toEqual(
      near([
        1132.33102406, 800.678945658, 800.678945658, 694.895692091, 0.152228967269, 0.0528916267835,
      ]),
    );
    expect(
      values(EPD_RULE_ERROR, row(1, 1), row(0.15, 0.05), 0.01, "normal", 0.14, "asset").slice(1, 4),
    ).toEqual(near([0.187347396521, 0.183849128931, 0.137309767804]));
  });
});

test("the net factors of Exhibit 5, printed 12.8% and 39.6% from unrounded inputs", () => {
  expect(value(RBC_RESERVE_NET_FACTOR, 0.219, 0.03, 0.928)).toEqual(near(0.128828076385));
  expect(value(RBC_PREMIUM_NET_FACTOR, 0.286, 0.01, 0.318, 0.5)).toEqual(near(0.396002815684));
});

test("RBC_DISCOUNT, with reserves older than the pattern", () => {
  expect(values(RBC_DISCOUNT, row(0.7, 0.2, 0.1), 0.04, column(10, 50, 200, 500))).toEqual(
    near([0.972309921004, 0.965639875455]),
  );
  expect(values(RBC_DISCOUNT, 1)).toEqual(near([1.05 ** -0.5, 1.05 ** -0.5]));
});

const LINES = [row(5000, 12000, 800), row(0.304, 0.282, -0.037), row(0.928, 0.85, 0.962)];

test("a company's charges, where a blank in a range is the default", () => {
  const table = call(
    RBC_RESERVE_CHARGE_TABLE,
    ...LINES,
    row(1.1, 0.95, null),
    row(null, 0.2, null, null),
    row(null, 0.1, null),
    0.16,
  );
  expect(table.slice(1).map((cells) => cells[6])).toEqual(
    near([1121.088, 929.15325, 0, 2050.24125, 0.902247191011, 480.6, 2330.42440871]),
  );
  // The report's homeowners line: 8.6% and 7.3%.
  expect(value(RBC_RESERVE_CHARGE, 1, 0.193, 0.91)).toEqual(near(0.08563));
  expect(value(RBC_PREMIUM_CHARGE, 1, 0.822, 0.919, 0.318)).toEqual(near(0.073418));
});

const TODAY = row("R0", "R1", "R2", "R3", "R4", "R5", "Rcat");
const HUNDRED = row(0, 0, 0, 0, 80, 60, 0);

test.each([
  [150, _, "No action"],
  [149, _, "Trend test needed"],
  [100, 1.2, "No action"],
  [100, 1.21, "Company action level (trend test)"],
  [75, _, "Company action level"],
  [50, _, "Regulatory action level"],
  [35, _, "Authorized control level"],
  [-1, _, "Mandatory control level"],
])(
  "capital of %d against a control level of 50, with a combined ratio of %s: %s",
  (capital, combined, level) => {
    expect(values(RBC_RATIO, TODAY, HUNDRED, capital, combined, 0)).toEqual(
      near([100, 0, 100, 50, capital / 50, level]),
    );
  },
);

test.each([
  [RBC_COMBINE, [row(10, 10, 10), -0.9], /^correlation: .*negative variance/],
  [RBC_COMBINE, [row(10, 20), [...row(1, 0.3), ...row(0, 1)]], /^correlation: .*both triangles/],
  [RBC_COMBINE, [row(10, 20, 30), [...row(1, 0.3), ...row(0.3, 1)]], /^correlation: .*3 by 3/],
  [RBC_COMBINE, [row(10, 20), 0.3, row("asset", "equity")], /^sides:/],
  [RBC_ALLOCATE, [row(0, 0)], /^charges:/],
  [RBC_AFFILIATES, [row(800, 2000, 1200), column(400, 1000)], /^subsidiaries:/],
  [RBC_IMPLIED_CORRELATION, [row(1, 1), row(0.2, 0.2), 0.25], /^composite_sd:/],
  [RBC_IMPLIED_CORRELATION, [row(1, 0), row(0.2, 0.2), 0.1], /^volumes:/],
  [EPD_CAPITAL, ["pareto(0.9, 1000)", 0.01], /^distribution:/],
  [EPD_CAPITAL, ["normal(100, 80)", 0.001, "asset"], /^target:/],
  [EPD_RATIO, ["fixed(4000)", 4000, "asset"], /^capital:/],
  [EPD_RULE_ERROR, [row(1, 1), row(0.01, 0.01), 0.2], /^target: .*no capital/],
  [RBC_PREMIUM_NET_FACTOR, [0.2, 0.01, 0.3, 0.5, 0.7], /^profit:/],
  [RBC_DISCOUNT, [row(0.3, 0.6, 0.8, 1)], /^pattern: must be incremental/],
  [RBC_RESERVE_CHARGE, [...LINES, row(1.1, 0, 1)], /^experience: .*empty cell.*enter 1/],
  [RBC_RESERVE_CHARGE, [...LINES, row(1.1, 1)], /^experience: .*3 lines/],
  [RBC_RESERVE_CHARGE, [...LINES, _, 0.7, 0.4], /^assumed_share:/],
  [RBC_RESERVE_CHARGE, [...LINES, _, _, _, 1.05], /^growth: .*5% is 0.05/],
  [
    RBC_RATIO,
    [row("R1", "R2", "R3", "R4", "R5", "R6", "R7"), HUNDRED, 105],
    /^categories: must be today's/,
  ],
  [RBC_RATIO, [TODAY, HUNDRED, 105, 98], /^combined_ratio:/],
])("refusal %#", (wrapper, terms, message) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
