/** Figures are from the CAS paper on fair value, closed forms, or an independent implementation. */
import fc from "fast-check";
import {
  FAIR_CREDIT,
  FAIR_DEFAULT,
  FAIR_IRR,
  FAIR_IRR_TABLE,
  FAIR_MARGIN,
  FAIR_MARGIN_TABLE,
  FAIR_RUNOFF,
  FAIR_TRANSFORM,
  FAIR_UNDERWRITING,
  FAIR_VARIANCE,
} from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;
const PAID = column(500, 300, 200);
const BASIS = [0.06, 0.08, 0.35, 0.132, 0.5];
const SCR = column(100, 70, 45, 25, 10);
const SPOT = column(0.021, 0.023, 0.0245, 0.025, 0.026, 0.027);
const PRICES = [column(1, -0.268, -0.016), column(0.25, 0.25, 2.25)];
const LINES = [row(10000, 20000), row(10000, 20000), row(19418.3757868, 146421.514858)];

const between = (min, max) => fc.double({ min, max, noNaN: true });
const valuesOf = (labelled) => labelled.map(([, figure]) => figure);

describe("FAIR_IRR", () => {
  const bases = fc.tuple(
    between(0, 0.08),
    between(0, 0.1),
    between(0, 0.45),
    between(0.05, 0.2),
    between(0.1, 1),
  );

  test("Exhibit A2, at any scale", () => {
    expect(value(FAIR_IRR, PAID, ...BASIS)).toEqual(near(0.0254008354385));
    expect(value(FAIR_IRR, row(0.5, 0.3, 0.2, 0), ...BASIS)).toEqual(near(0.0254008354385));
    const [, opening, first] = call(FAIR_IRR_TABLE, PAID, ...BASIS);
    expect([opening[1], opening[10]]).toEqual(near([968.745736424, 960.136351257]));
    expect(first).toEqual(
      near([
        1, 0, 500, 476.814207571, 10.3059614773, 238.407103786, -32.6667144836, 114.576807824,
        28.6685326691, 9.91354867742, 1018.11837296, -292.591100121, 725.527272834,
      ]),
    );
  });

  test("one payment gives appendix 3's closed form", () => {
    fc.assert(
      fc.property(bases, (basis) => {
        const [i, r, tax, required, c] = basis;
        const fromAssets = (r - i) * (1 + (c * (1 + i)) / (1 + i * (1 - tax)));
        const expected = (c * (required - i)) / (1 - tax) - fromAssets;
        expect(value(FAIR_IRR, 1000, ...basis)).toBeCloseTo(expected, 12);
      }),
      { seed: 2000, numRuns: 50 },
    );
  });

  test("the capital flows earn the required return, and leave no assets", () => {
    const patterns = fc.array(between(2, 1000), { minLength: 1, maxLength: 30 });
    fc.assert(
      fc.property(patterns, bases, (payments, basis) => {
        const accounts = call(FAIR_IRR_TABLE, [payments], ...basis).slice(1);
        const worth = accounts.reduce((sum, line) => sum + line[11] / (1 + basis[3]) ** line[0], 0);
        expect(worth).toBeCloseTo(0, 7);
        expect(accounts.at(-1)[12]).toBeCloseTo(0, 7);
      }),
      { seed: 2000, numRuns: 50 },
    );
  });
});

describe("FAIR_UNDERWRITING", () => {
  test("finds the root that the paper's iteration misses", () => {
    expect(valuesOf(call(FAIR_UNDERWRITING, ...PRICES, 0.767, 2.3, 0.591, 0.0972))).toEqual(
      near([
        0.0435783160499, 0.0536216839501, 0.702233922777, 0.680174825632, 0.0220590971449,
        0.555396435229, 0.133297103188,
      ]),
    );
  });

  test("an underpriced book has a negative adjustment", () => {
    const [[, adjustment]] = call(FAIR_UNDERWRITING, ...PRICES, 0.95, 2.3, 0.591, 0.0972, 2);
    expect(adjustment).toEqual(near(-0.0314198198541));
  });
});

test("FAIR_VARIANCE, without mixing and with it", () => {
  expect(call(FAIR_VARIANCE, ...LINES, row(0.01, 0.005))[3]).toEqual(
    near(["Total", 5e8, 4.41555933448e14, 9e14, 1.34155593345e15, 36627256.7011]),
  );
  const mixed = call(FAIR_VARIANCE, ...LINES, row(0.01, 0.005), row(0.02, 0.05));
  expect(mixed[3][5]).toEqual(near(98007604.8484));
});

describe("FAIR_MARGIN and FAIR_RUNOFF", () => {
  test.each([
    [[113544497, 0.05, 0.1], 5161113.5],
    [[column(219965641, 146643760, 73321880), 0.05, 0.1, _, _, "Start"], 20693737.2566],
    [[SCR, 0.06, SPOT], 14.2874085855],
    [[SCR, 0.0475, SPOT, 0.96, 0.5], 10.8409914883],
    [[row(100, 100, 100, 100), 0.06, 0, _, _, _, 4], 6],
  ])("margin %#", (terms, expected) => {
    expect(value(FAIR_MARGIN, ...terms)).toEqual(near(expected));
  });

  test("quarters interpolate the curve, and the taper stays yearly", () => {
    const table = call(FAIR_MARGIN_TABLE, SCR, 0.0475, row(0.021, 0.023), 0.96, 0.5, _, 4);
    expect(table[5]).toEqual(near([1, 10, 0.96, 0.114, 0.973403439721, 0.110967992128]));
  });

  test.each([
    [
      [SPOT, "middle"],
      [966.40887877, 582.525286694, 293.363269619, 98.7006955821],
    ],
    [
      [0.05, "middle", 4],
      [981.942914918, 591.54658621, 296.970962826, 99.391978923],
    ],
    [
      [1, "start"],
      [612.5, 425, 250, 100],
    ],
  ])("run-off %#", (terms, expected) => {
    expect(call(FAIR_RUNOFF, row(400, 300, 200, 100), ...terms).flat()).toEqual(near(expected));
  });

  test("a run-off outlasts its discount factors", () => {
    expect(call(FAIR_RUNOFF, Array(2000).fill([8]), 1).slice(-2)).toEqual(near([[6], [4]]));
  });
});

test.each([
  [[130, 100, 0.5], 0.116844601054, 0.0570872513856],
  [[1000.0, 100.0, 0.4, 1], 0.360000000009, 1.33577454937e-9],
  [[100.000001, 100.0, 0.5, 1], 5.16193726251e-9, 5.176872469e-9],
  [[101.0, 100.0, 3.0, 30], 3.0, 100.0],
])("FAIR_DEFAULT of %j", (terms, volatility, defaultValue) => {
  const [, ...results] = valuesOf(call(FAIR_DEFAULT, ...terms));
  expect(results.slice(0, 2)).toEqual(near([volatility, defaultValue], 1e-8));
});

test.each([
  [[row(0, 0, 0, 0, 1), 0.01, 0.01], 1 - 0.99 ** 5],
  [[PAID, 1], 1.7],
  [[PAID, 1, 1e-300], 1.7],
  [[PAID, 1, 1], 1],
  [[PAID, 50000, row(0.002, 0.004, 0.005)], 124750.2],
])("FAIR_CREDIT %#", (terms, expected) => {
  expect(value(FAIR_CREDIT, ...terms)).toEqual(near(expected));
});

test.each([
  [["pareto(2, 1000)", 0.1], 2.1 / 2.2],
  [["pareto(1.1, 1)", 5], 6.1 / 6.6],
  [["exponential(7)", 3], 0.25],
  [["exponential(7)", 0], 1],
  [["lognormal(8, 1.5)", 0.1, "wang"], Math.log(1.1) / 1.5],
  [["lognormal(8, 0.1)", 1, "wang"], Math.log(2) / 0.1],
  [["pareto(2, 1000)", 0.25, "ph", 5000, 20000], 0.952714609609],
  [["pareto(2, 1000)", 0.25, "wang", 5000, 20000], 0.0841295148502],
  [["poisson(100)", 0.01], 0.898072829941],
  [["compound(poisson(100), fixed(1))", 0.01], 0.898072829941],
])("FAIR_TRANSFORM of %j", (terms, expected) => {
  expect(value(FAIR_TRANSFORM, ...terms)).toEqual(near(expected, 1e-7));
});

test.each([
  [FAIR_IRR, [row(0, 0), ...BASIS], /^payments: must not all be 0/],
  [FAIR_IRR, [row(0.5, 0.8, 1), ...BASIS], /^payments: looks like a cumulative/],
  [FAIR_IRR, [PAID, 6, 0.08, 0.35, 0.132, 0.5], /^risk_free: .*0.06 for 6%/],
  [FAIR_IRR, [PAID, 0.06, 0.08, 1, 0.132, 0.5], /^tax_rate: /],
  [FAIR_IRR, [PAID, 0.06, 0.08, 0.35, 0.9, 5], /^required_return: is not earned/],
  [FAIR_UNDERWRITING, [row(1, -1.2), row(0, 0), 0.7, 2, 0.5, 0.05], /^amounts: /],
  [FAIR_UNDERWRITING, [row(1, -0.2), 0, 0.7, 2, 0.5, 0.05], /^durations: has 1 entry/],
  [FAIR_UNDERWRITING, [...PRICES, 0.7, 2, 0.5, 0.05, 3], /^reserve_duration: must be from 0 to 2/],
  [FAIR_VARIANCE, [...LINES, row(0.01, null)], /^contagion: has 1 entry/],
  [FAIR_MARGIN, [SCR, 0.06, row(0.02, 0.03)], /^rate: has 2 spot rates, but 5 years/],
  [FAIR_MARGIN, [SCR, 6, 0.02], /^cost_rate: /],
  [FAIR_RUNOFF, [row(0.5, 0.8, 1, 0), 0.05], /^payments: looks like a cumulative/],
  [FAIR_RUNOFF, [PAID, 0.05, "monthly"], /^timing: /],
  [FAIR_RUNOFF, [PAID, 0.05, _, 3], /^periods_per_year: must be 1, 2, 4 or 12/],
  [FAIR_DEFAULT, [100, 100, 0.5], /^assets: must be above/],
  [FAIR_CREDIT, [PAID, 1, row(0, 0.1, 0.1)], /^probability: entry 1 must be above 0/],
  [FAIR_CREDIT, [PAID, 1, row(0.1, 0.1)], /^probability: has 2 entries/],
  [FAIR_TRANSFORM, ["uniform(0, 100)", 1.5], /^load: .*no distortion reaches 100/],
  [FAIR_TRANSFORM, ["uniform(0, 100)", 0.1, _, 100], /^attachment: /],
  [FAIR_TRANSFORM, ["pareto(1, 100)", 0.1], /^limit: /],
])("refusal %#", (wrapper, terms, message) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
