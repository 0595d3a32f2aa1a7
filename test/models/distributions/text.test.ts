import fc from "fast-check";
import { ArgumentError } from "../../../src/models/arguments";
import {
  callOf,
  formText,
  limitPassed,
  parseDistribution,
  tidyText,
} from "../../../src/models/distributions";

const nested = (depth) => `${"shift(".repeat(depth - 1)}fixed(1)${", 1)".repeat(depth - 1)}`;

test.each([
  ["  Pareto ( 2.50 , SCALE = 1E3 ) ", "pareto(2.5, scale=1000)"],
  ["gamma(cv=1.1%,\r\n\u00a0mean=+.5)", "gamma(cv=0.011, mean=0.5)"],
  ["fixed(-0.)", "fixed(0)"],
  ["fixed(1e23%)", "fixed(1e+21)"],
  ["layer(fixed(1),0,UNLIMITED)", "layer(fixed(1), 0, unlimited)"],
  ["truncate(normal(0,1),upper=2)", "truncate(normal(0, 1), upper=2)"],
  [nested(32), nested(32)],
])("%j is tidied", (text, canonical) => {
  expect(tidyText(text)).toBe(canonical);
});

test.each([
  ["", "must be text such as"],
  ["1000", "must be text such as"],
  ["lognormal", 'at character 10, expected "("'],
  ["lognormal(8, 1.5", 'at character 17, expected "," or ")", but the text ends'],
  ["lognormal(8; 1.5)", 'at character 12, expected "," or ")", but found ";"'],
  ["fixed(1) + 2", "at character 10, expected nothing after"],
  ["fixed(1,)", "at character 9, expected a number or a form"],
  ["fixed(inf)", 'expected "(" after "inf"'],
  ["fixed(1e999)", "too large"],
  ["exponential(1,000)", "thousands separators"],
  ["lognormol(1, 2)", '"lognormol" is not a known form; did you mean lognormal'],
  ["constructor(1)", "not a known form"],
  ["fixed(constructor=1)", "fixed constructor is not one of its parameters"],
  ["layer(lognormal(8, -1), 0)", "distribution: lognormal sigma must be above 0, not -1"],
  ["gamma(2)", "gamma scale is missing"],
  ["gamma(2, shape=3)", "gamma shape is given twice"],
  ["gamma(shape=2, 3)", "gamma argument 2 needs a name"],
  ["gamma(1, 2, 3)", "gamma argument 3 is one too many"],
  ["gamma(unlimited, 2)", 'gamma shape must be a number, not "unlimited"'],
  ["gamma([1], 2)", "gamma shape must be a number, not a list"],
  ["layer(5, 0)", "layer d must be a distribution"],
  ["layer(fixed(1), 0, 0)", "layer limit must be above 0"],
  ["empirical([])", "empirical values must not be empty"],
  ["empirical(1)", "empirical values must be a list"],
  ["discrete([1, 2, 3], [1, 1])", "discrete weights has 2 entries, but values has 3"],
  ["discrete([1, 2], [0, 0])", "discrete weights must not all be 0"],
  ["histogram([0, 10, 5], [1, 1])", "histogram breaks must rise"],
  ["uniform(2, 2)", "uniform max must be above min"],
  ["binomial(2.5, 0.5)", "binomial n must be a whole number"],
  ["lognormal(mu=8, sd=2)", "lognormal mu cannot go with moments"],
  ["gamma(mean=1, sd=1, cv=1)", "gamma cv cannot go with sd"],
  ["gamma(mean=1)", "gamma sd or cv is missing"],
  ["gamma(mean=1, cv=1e-200)", "gamma cv is too extreme"],
  ["pareto(mean=1, cv=1)", "pareto cv (sd/mean) must be above 1"],
  ["beta(mean=0.5, sd=0.5)", "beta sd (cv·mean) must be below 0.5"],
  ["excess(uniform(0, 1), 1)", "excess attachment leaves nothing"],
  ["truncate(poisson(3), 1.2, 1.8)", "probability 0"],
  ["zeromod(fixed(0), 0.5)", "zeromod count leaves nothing"],
  ["zeromod(gamma(1, 1), 0.5)", "zeromod count must be a count"],
  [nested(33), "too deep"],
  ["sum(sum(sum(sum(sum(fixed(1))))))", "too deep"],
  ["a(".repeat(16_000), "too deep"],
  [`empirical([${"1,".repeat(16_400)}1])`, "too long"],
])("refusal %#", (text, message) => {
  expect(() => parseDistribution(text)).toThrow(message);
});

test("a refusal names the caller's argument", () => {
  expect(() => parseDistribution("gamma(2)", "severity")).toThrow(/^severity: gamma scale/);
});

test("a text is parsed once", () => {
  const text = () => `empirical([${Array.from({ length: 5000 }, (_, index) => index)}])`;
  expect(parseDistribution(text())).toBe(parseDistribution(text()));
});

test("models build canonical text, and learn whether a cell can hold it", () => {
  expect(formText("net", ["Gamma(2,3)", 1, Infinity], { share: 0.5 })).toBe(
    "net(gamma(2, 3), 1, unlimited, share=0.5)",
  );
  expect(limitPassed(callOf("shift", [nested(31), 1]))).toBeUndefined();
  expect(limitPassed(callOf("shift", [nested(32), 1]))).toBe("too deep");
  expect(limitPassed(callOf("empirical", [Array(2000).fill(Math.PI)]))).toBe("too long");
});

test("every double survives being written and read", () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  const survives = (value) => parseDistribution(formText("fixed", [value])).min === value;
  fc.assert(fc.property(doubles, survives), { seed: 1, numRuns: 500 });
});

test("a mistyped text is either refused or tidied to a text that tidies to itself", () => {
  const sound =
    "mixture([0.7, 30%], [layer(pareto(2, scale=1e3), 500, unlimited), gamma(mean=1, cv=.3)])";
  const slip = fc.tuple(
    fc.nat(sound.length),
    fc.nat(3),
    fc.constantFrom("", ...'()[],=.%-+e019 x"'),
  );
  const outcomes = new Set();
  const property = fc.property(fc.array(slip, { minLength: 1, maxLength: 3 }), (slips) => {
    const text = slips.reduce(
      (all, [at, cut, typed]) => all.slice(0, at) + typed + all.slice(at + cut),
      sound,
    );
    let tidy;
    try {
      tidy = tidyText(text);
    } catch (error) {
      expect(error).toBeInstanceOf(ArgumentError);
    }
    outcomes.add(typeof tidy);
    if (tidy) expect(tidyText(tidy)).toBe(tidy);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
  expect(outcomes.size).toBe(2);
});
