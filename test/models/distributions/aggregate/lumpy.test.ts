/** Totals whose F is all jumps, level in places, or has cusps. */
import { parseDistribution as parse } from "../../../../src/models/distributions";
import { near } from "../../../support/worksheet";

describe("a quantile of amounts in cents, half of them round", () => {
  const twelve = [
    74640.64, 16000, 2542.61, 13000, 1982.05, 49000, 13996.71, 4000, 7094.68, 5000, 13644.21, 6000,
  ];
  const forty = [
    5376.61, 9000, 2856.11, 25000, 1035.08, 11000, 24225.41, 2000, 52801.79, 3000, 40611.16, 18000,
    6951.62, 7000, 1152.67, 9000, 18144.09, 25000, 15076.63, 4000, 105601.29, 5000, 1564.05, 30000,
    101661.62, 5000, 16114.16, 13000, 3018.65, 1000, 4553.16, 4000, 4081.18, 1000, 3147.03, 25000,
    6836.33, 31000, 16361.82, 5000,
  ];

  // By numpy's transform on the whole lattice of cents, of up to 28 million points.
  test.each([
    ["negbin(3, 0.3)", 0.9, 129832.88, forty],
    ["negbin(40, 0.1)", 0.01, 185544.64, twelve],
  ])("under %s, at %d, is %d", (count, p, expected, amounts) => {
    const total = parse(`compound(${count}, empirical([${amounts}]))`);
    expect(total.quantile(p)).toEqual(near(expected, 1e-5));
  });
});

describe("a probability on a level stretch of F", () => {
  // By counting the outcomes on each side of the gap.
  test.each([
    ["compound(binomial(2, 0.5), uniform(10, 12))", 0.75, 12],
    ["compound(binomial(3, 0.5), uniform(10, 12))", 0.875, 24],
    ["compound(poisson(1), uniform(10, 12))", 2 / Math.E, 12],
    ["compound(discrete([1, 10], [1, 1]), uniform(1, 2))", 0.5, 2],
    ["compound(fixed(2), mixture([1, 1], [uniform(0, 1), uniform(10, 11)]))", 0.75, 12],
    ["sum(discrete([0, 100], [1, 1]), uniform(0, 1))", 0.5, 1],
    ["sum(discrete([0, 50, 100], [0.7, 0.1, 0.2]), uniform(-3, 1), uniform(5, 6))", 0.8, 57],
  ])("of %s, %d, gives its left end", (text, p, expected) => {
    expect(parse(text).quantile(p)).toBe(expected);
  });

  test("but one just above it gives the right end", () => {
    const total = parse("sum(discrete([0, 100], [1, 1]), uniform(0, 1))");
    expect(total.quantile(0.5 + 1e-9)).toEqual(near(100, 1e-8));
  });
});

// Two claims by mpmath's quadrature, and more by numpy's transform with 2^18 points to a claim.
test.each([
  ["fixed(2)", 1, 0.69974521],
  ["poisson(1)", 1, 0.20337504],
  ["negbin(2, 0.5)", 1, 0.43092303],
])("S of %s claims with an infinite density at both ends, at %d", (count, x, expected) => {
  expect(parse(`compound(${count}, beta(0.5, 0.3))`).sf(x)).toBeCloseTo(expected, 6);
});

// By listing the outcomes. A truncated Poisson of mean 2 is 1 or 2 with chance 2/(e² − 1) each.
test.each([
  ["compound(discrete([1, 10], [1, 1]), fixed(1))", 5, 0.5],
  ["compound(discrete([1, 10], [1, 1]), discrete([1, 2], [1, 1]))", 15, 0.5 + 638 / 2048],
  ["compound(zeromod(poisson(2), 0), discrete([1, 2], [1, 1]))", 2, 2.5 / Math.expm1(2)],
  ["compound(discrete([3, 4], [1, 1]), discrete([1, 1.4142135623731], [1, 1]))", 5, 0.5 + 11 / 32],
])("with a count that is never 0, F of %s at %d", (text, x, expected) => {
  expect(parse(text).cdf(x)).toBeCloseTo(expected, 12);
});
