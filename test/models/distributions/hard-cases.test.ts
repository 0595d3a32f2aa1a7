/** Where textbook formulas or plain quadrature fail. Each expected value is a closed form. */
import { layerStatistic, parseDistribution, summarise } from "../../../src/models/distributions";

const d = parseDistribution;
const { E, exp, log, log1p, PI, sqrt } = Math;

test.each([
  ["a tail barely above 1", () => d("ph(pareto(4, 1000), 0.2501)").mean(), 1000 / 0.0004],
  [
    "a second moment barely finite",
    () => d("burr(2.01, 1, 10)").layerMoment(5, Infinity, 2),
    (2 * 225 * (10 / 15) ** 2.01) / 1.01 / 0.01,
  ],
  [
    "a limited moment past the tail index",
    () => d("pareto(1, 1)").limitedMoment(1e100, 3),
    1.5e200,
  ],
  [
    "Wang's transform of a lognormal",
    () => d("wang(lognormal(6, 3), 8)").mean(),
    exp(6 + 24 + 4.5),
  ],
  ["a distortion past underflow", () => d("ph(exponential(1), 1e-6)").variance(), 1e12],
  ["its density", () => d("ph(exponential(1), 1e-6)").density(2e6), 1e-6 * exp(-2)],
  [
    "a distorted mass past underflow",
    () => d("ph(negbin(1, 1), 0.01)").massAt(2000),
    2 ** -20 - 2 ** -20.01,
  ],
  ["S of a remote excess", () => d("excess(exponential(1), 600)").sf(200), exp(-200)],
  ["its density too", () => d("excess(weibull(2, 1), 25)").density(3), 56 * exp(-159)],
  ["and its inverse", () => d("excess(exponential(1), 600)").inverseSf(exp(-200)), 200],
  [
    "a distorted quantile past underflow",
    () => d("ph(exponential(1), 1e-6)").quantile(0.5),
    1e6 * log(2),
  ],
  ["a billion steps", () => d("ph(negbin(1e9, 1), 0.5)").mean(), 1 / Math.expm1(log1p(1e-9) / 2)],
  ["a geometric layer", () => d("negbin(1e6, 1)").layerMean(2e6), 1e6 * exp(-2e6 * log1p(1e-6))],
  [
    "a geometric quantile",
    () => d("negbin(1e9, 1)").quantile(0.99),
    Math.ceil(log(100) / log1p(1e-9)) - 1,
  ],
  ["a Poisson's mean deviation", () => d("poisson(1e9)").layerMean(1e9), sqrt(1e9 / (2 * PI))],
  ["the middle of a binomial", () => d("binomial(999999999, 0.5)").cdf(499999999), 0.5],
  ["a narrow normal far from 0", () => d("normal(1e12, 1)").layerMoment(1e12, Infinity, 2), 0.5],
  [
    "a layer that is nearly always full",
    () => layerStatistic(d("exponential(1e40)"), 0, 1, "variance"),
    1e-40 / 3,
  ],
  [
    "the severity of a remote layer",
    () => layerStatistic(d("exponential(2)"), 1000, 2, "severity"),
    2 * (1 - 1 / E),
  ],
  ["a remote shortfall", () => d("gamma(2, 1)").shortfall(1e-20), 1e-60 / 6],
  ["ln S past underflow", () => d("gamma(2, 1)").logSf(1e6), log1p(1e6) - 1e6],
  ["a Weibull with a tiny CV", () => summarise(d("weibull(mean=5, cv=1e-4)")).cv, 1e-4],
  ["the skewness of a narrow gamma", () => summarise(d("gamma(1e12, 1)")).skewness, 2e-6],
  ["a scaled step that rounding misses", () => d("scale(binomial(4, 0.5), 0.1)").cdf(0.3), 15 / 16],
  [
    "TVaR far below the mean",
    () => d("normal(0, 1)").tvar(2.866515718791939e-7),
    exp(-12.5) / sqrt(2 * PI) / (1 - 2.866515718791939e-7),
  ],
  ["TVaR on a point mass", () => d("discrete([0, 100, 1000], [0.9, 0.08, 0.02])").tvar(0.95), 460],
])("%s", (_, calculate, expected) => {
  expect(Math.abs(calculate() / expected - 1)).toBeLessThan(1e-9);
});

test.each(["lognormal", "gamma", "pareto", "normal", "weibull", "invgamma", "invgauss"])(
  "%s by moments has those moments",
  (form) => {
    const { mean, sd } = summarise(d(`${form}(cv=150%, mean=40)`));
    expect(mean).toBeCloseTo(40, 9);
    expect(sd).toBeCloseTo(60, 9);
  },
);

test.each([
  ["discrete([1, 2, 3], [0.7, 0.1, 0.2])", 0.8, 2],
  ["discrete([1, 2, 3], [0.7, 0.1, 0.2])", 0.80000000001, 3],
  ["histogram([0, 1, 2, 3, 4], [0.7, 0.1, 0, 0.2])", 0.8, 2],
  ["mixture([0.7, 0.1, 0.2], [uniform(0, 1), uniform(1, 2), uniform(5, 6)])", 0.8, 2],
  ["zeromod(poisson(3), 0.4)", 0.4, 0],
  ["layer(lognormal(0, 1), 0, 3)", 0.99, 3],
])("the quantile of %s at %d lands on %d", (text, p, expected) => {
  expect(d(text).quantile(p)).toBeCloseTo(expected, 14);
});

test.each([
  ["mixture([1, 0], [uniform(1, 2), pareto(1, 1)])", 1, 2, false],
  ["histogram([0, 1, 2, 3], [0, 1, 0])", 1, 2, false],
  ["truncate(discrete([1, 5, 9, 20], [1, 1, 1, 1]), 1, 19)", 5, 9, true],
  ["truncate(histogram([0, 1, 2, 3, 4, 5], [1, 0, 1, 0, 1]), 1.5, 3.5)", 2, 3, false],
  ["excess(poisson(5000), 2.5)", 0.5, Infinity, true],
  ["zeromod(negbin(3, 1), 0)", 1, Infinity, true],
  ["layer(mixture([1, 1], [uniform(0, 1), fixed(5)]), 2)", 0, 3, true],
  ["truncate(net(binomial(8, 0.5), 3, 0.5, 0.8), 3, 7.7)", 3.6, 7.6, true],
  ["excess(discrete([1, 4.2], [1, 1]), 3)", 1.2, 1.2, true],
  ["shift(scale(binomial(3, 0.5), 0.1), -0.3)", -0.3, 0, true],
  ["net(normal(0, 1), 0)", -Infinity, 0, false],
])("%s runs from %d to %d", (text, min, max, isDiscrete) => {
  expect([d(text).min, d(text).max, d(text).isDiscrete]).toEqual([min, max, isDiscrete]);
});

test.each([
  ["poisson(1e6)", -1e-3, -1000],
  ["negbin(4, 0.5)", -0.5, -2 * log(2)],
  ["binomial(10, 0.5)", -1, -10 * log(2)],
  ["discrete([0, 2], [1, 1])", -1e-20, -1e-20],
  ["zeromod(poisson(2), 0)", -0.5, log((E - 1) / (E * E - 1))],
  ["zeromod(poisson(1e6), 0)", -0.01, -1e4],
  ["mixture([1, 1], [poisson(1e6), poisson(2e6)])", -0.01, -1e4 - log(2)],
])("the generating function of %s at 1 + %d", (text, offset, expected) => {
  const result = { re: NaN, im: NaN };
  d(text).asCount().logPgf(offset, 0, result);
  expect(result.re / expected).toBeCloseTo(1, 12);
});

test.each([
  ["gamma(2, 10)", 0.09, 0.1],
  ["scale(exponential(10), 2)", 0.049, 0.05],
  ["ph(exponential(10), 0.5)", 0.049, 0.05],
  ["mixture([1, 1], [normal(0, 1), weibull(1, 10)])", 0.09, 0.1],
  ["negbin(1, 1)", 0.69, 0.7],
])("E[exp(rX)] of %s is finite at %d but not at %d", (text, finite, infinite) => {
  expect([finite, infinite].map((r) => d(text).hasExponentialMoment(r))).toEqual([true, false]);
});

test("a mean that lies beyond the range of a double is refused, not cut short", () => {
  expect(() => d("ph(lognormal(0, 3), 0.01)").mean()).toThrow(/accuracy/);
});

describe("extreme parameters give a probability or a refusal", () => {
  const sizes = ["1e-300", "0.3", "1e9", "1e300"];
  const forms = [
    "lognormal",
    "gamma",
    "pareto",
    "beta",
    "weibull",
    "gpd",
    "invgamma",
    "invgauss",
    "negbin",
  ];
  test.each(forms)("%s", (form) => {
    for (const text of sizes.flatMap((a) => sizes.map((b) => `${form}(${a}, ${b})`))) {
      try {
        for (const x of [0, 0.5, 1e9, 1e308])
          expect(d(text).cdf(x) + d(text).sf(x)).toBeCloseTo(1, 9);
        expect(d(text).quantile(0.3)).toBeGreaterThanOrEqual(0);
        expect(d(text).layerMean(0.5, 1e9) / 1e9).toBeLessThan(1 + 1e-9);
      } catch (error) {
        if (error.name !== "ArgumentError") throw new Error(text, { cause: error });
      }
    }
  });
});

test.each([
  ["excess(ph(@, 0.5), 1)", 15, 2 ** 15],
  ["shift(net(@, 0, unlimited, 0.5), 0)", 15, 2 ** -15],
  ["mixture([1, 1], [@, fixed(0)])", 31, 2 ** -31],
])("%s nested %d times", (shell, times, mean) => {
  const text = Array.from({ length: times }).reduce(
    (inner) => shell.replace("@", inner),
    "exponential(1)",
  );
  expect(d(text).mean() / mean).toBeCloseTo(1, 9);
});

test("31 nested truncations of a count, each far past underflow, leave its mean", () => {
  let text = "poisson(1000)";
  for (let depth = 0; depth < 31; depth++) text = `truncate(${text}, ${depth}, ${1e5 - depth})`;
  expect(d(text).mean()).toBeCloseTo(1000, 7);
});
