/** Figures are worked by hand, closed forms, or from an independent implementation. */
import fc from "fast-check";
import { SURPLUS_IRIS, SURPLUS_PROJECT } from "../../src/functions";
import { call, column, near, refusal, row } from "../support/worksheet";

const _ = undefined;

describe("SURPLUS_PROJECT", () => {
  const project = (...terms) => call(SURPLUS_PROJECT, ...terms).slice(1);
  const onePath = (year, surplus, ruin) => [year, surplus, 0, surplus, surplus, surplus, ruin];
  const LOSSES = "normal(0.7, 0.1)";

  test("a scenario is one path", () => {
    const [premiums, lossRatios] = [column(100, 105, 110), row(0.7, "80%", 0.75)];
    expect(project(50, premiums, lossRatios, 0.28, 0.05, 120, 0.4, 0.03)).toEqual(
      near([onePath(1, 60.5, 0), onePath(2, 61.2282, 0), onePath(3, 67.3933476, 0)]),
    );
  });

  test("a ruined company stays as it fell", () => {
    expect(project(20, row(100, 100, 100), row(0.8, 0.9, 0.5), 0.3)).toEqual(
      near([onePath(1, 10, 0), onePath(2, -10, 1), onePath(3, -10, 1)]),
    );
  });

  test("breaking even on no surplus is not ruin, whatever the rounding", () => {
    expect(project(0, 100, 0.68, 0.32)).toEqual([onePath(1, 0, 0)]);
  });

  test("a normal loss ratio gives a normal surplus", () => {
    const [[, mean, sd, p5, p50, p95, ruin]] = project(10, 100, LOSSES, 0.3);
    const errors = [mean - 10, sd - 10, p5 + 6.449, p50 - 10, p95 - 26.449, 50 * (ruin - 0.1587)];
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.7);
  });

  test.each([0.6, 0, -0.6])(
    "with a correlation of %d, two years' variance is 2·(1 + ρ)·σ²",
    (rho) => {
      const [, [, , sd]] = project(1000, row(100, 100), LOSSES, 0.3, _, _, _, _, rho);
      expect(sd).toEqual(near(10 * Math.sqrt(2 * (1 + rho)), 0.025));
    },
  );

  test("every assumption may be random", () => {
    const [losses, returns] = ["lognormal(mean=0.72, sd=0.1)", "normal(0.04, 0.05)"];
    const plan = column(100, 100, 100, 100, 100);
    const last = project(30, plan, losses, 0.3, returns, 120, 0.4, "normal(0, 0.05)", 0.5)[4];
    expect(last[1]).toEqual(near(65.244, 0.03));
    expect(last[6]).toEqual(near(0.11955, 0.1));
  });

  test("a seed repeats, and another differs", () => {
    const simulate = (seed) => project(30, row(100, 90), LOSSES, 0.3, _, _, _, _, 0.3, 100, seed);
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 2 ** 32 - 2 }), (seed) => {
        expect(simulate(seed)).toEqual(simulate(seed));
        expect(simulate(seed + 1)).not.toEqual(simulate(seed));
      }),
      { seed: 1992, numRuns: 20 },
    );
  });

  test("making one assumption random leaves the others' draws alone", () => {
    expect(project(30, row(100, 90), LOSSES, "fixed(0.3)", _, _, _, _, _, 100)).toEqual(
      project(30, row(100, 90), LOSSES, 0.3, _, _, _, _, _, 100),
    );
  });

  test.each([
    [[1, row(1, 1, 1), row(0.7, 0.8), 0.3], /^loss_ratio: has 2 entries, but premiums has 3/],
    [[1, row(1, 1), row(0.7, null), 0.3], /^loss_ratio: has 1 entry/],
    [[1, row(1, 1), row("Loss ratio", 0.7), 0.3], /^loss_ratio: entry 1 \(leave out any header\)/],
    [[1, row(1, 1), 0.7, 0.3, row(0.05, 5)], /^investment_return: entry 2 must be/],
    [[1, Array(51).fill([1]), 0.7, 0.3], /^premiums: .*50 years/],
    [[1, 1, 0.7, 0.3, _, _, null], /^paid_share: is empty/],
    [[1, 1, 0.7, 0.3, _, _, _, _, 1], /^correlation: /],
    [[1, 1, 0.7, 0.3, _, _, _, _, _, 99], /^trials: /],
  ])("refusal %#", (terms, message) => {
    expect(refusal(SURPLUS_PROJECT, ...terms)).toMatch(message);
  });
});

describe("SURPLUS_IRIS", () => {
  const ITEMS = [
    ["Gross written premium", 900, 1250],
    ["Net written premium", 700, 960],
    ["Earned premium", 680, 850],
    ["Losses", 490, 660],
    ["Expenses", 200, 270],
    ["Investment income", 52, 58],
    ["Invested assets", 1300, 1500],
    ["Surplus", 340, 320],
    ["Surplus aid", null, 25],
    ["Capital paid in", null, 30],
    ["Liabilities", null, 1350],
    ["Liquid assets", null, 1420],
    ["Agents' balances", null, 95],
  ];
  const outcomes = (...terms) =>
    call(SURPLUS_IRIS, ...terms)
      .slice(1)
      .map((line) => line.slice(2));

  test("the ten ratios; one at its bound is unusual", () => {
    expect(outcomes(ITEMS)).toEqual(
      near([
        [1250 / 320, "", 9, "usual"],
        [3, "", 3, "unusual"],
        [260 / 700, -0.33, 0.33, "unusual"],
        [25 / 320, "", 0.15, "usual"],
        [1040 / 1530 + 470 / 1660, "", 1, "usual"],
        [116 / 2742, 0.02, 0.055, "usual"],
        [-20 / 340, -0.1, 0.5, "usual"],
        [-50 / 340, -0.1, 0.25, "unusual"],
        [1350 / 1420, "", 1, "usual"],
        [95 / 320, "", 0.4, "usual"],
      ]),
    );
  });

  const swapped = ITEMS.map(([item, prior, current]) => [item, current, prior]);
  test.each([
    ["years", [["Item", 2023, "2024"], ...ITEMS]],
    ["years, newest first", [[null, 2024, 2023], ...swapped]],
    ["words, newest first", [[0, "CURRENT", " prior"], ...swapped]],
    ["empty rows", [[null, null, null], ...ITEMS, [0, 0, 0]]],
    [
      "other spellings",
      ITEMS.map(([item, ...rest]) => [item.replace("'", "’").toUpperCase(), ...rest]),
    ],
    ["another order", [...ITEMS].reverse()],
  ])("reads a statement with %s", (_name, statement) => {
    expect(outcomes(statement)).toEqual(outcomes(ITEMS));
  });

  test("a missing figure is no data, and a surplus below 0 is unusual", () => {
    const [gross, net] = outcomes([ITEMS[1], ["Surplus", 340, -5]]);
    expect([gross, net]).toEqual([
      ["", "", 9, "no data"],
      ["", "", 3, "unusual"],
    ]);
  });

  test("a ratio that is at its bound on paper is at it in binary", () => {
    expect(outcomes([["Surplus", 0.7, 0.63]])[6][3]).toBe("unusual");
  });

  test("a range replaces both bounds of its test", () => {
    const results = outcomes(ITEMS, [
      ["Test", "Low", "High"],
      [6, "4.5%", 0.1],
      [8, "None", 0.25],
    ]);
    expect([results[5].slice(1), results[7].slice(1)]).toEqual([
      [0.045, 0.1, "unusual"],
      ["", 0.25, "usual"],
    ]);
  });

  test.each([
    [[[...ITEMS, ["Net premium", 1, 2]]], /^statement: row 14 has the unknown item.*Liquid assets/],
    [[[...ITEMS, ["surplus", 1, 2]]], /^statement: row 14 repeats/],
    [[row("Surplas", 340, 341)], /^statement: starts with "Surplas"/],
    [[[["Item", 2022, 2024], ...ITEMS]], /^statement: .*consecutive years/],
    [[row("Surplus", "n/a", 3)], /^statement: row 1, column 2 must be a number/],
    [[row("Surplus", 3)], /^statement: needs three columns/],
    [[ITEMS, row(7, null, 0.5)], /^ranges: row 1, column 2 is empty/],
    [[ITEMS, row(11, 0, 0.5)], /^ranges: .*from 1 to 10/],
    [[ITEMS, row(7, 0.5, 0.1)], /^ranges: test 7 needs its low bound below/],
    [[ITEMS, Array(2).fill([7, 0, 1])], /^ranges: lists test 7 twice/],
  ])("refusal %#", (terms, message) => {
    expect(refusal(SURPLUS_IRIS, ...terms)).toMatch(message);
  });
});
