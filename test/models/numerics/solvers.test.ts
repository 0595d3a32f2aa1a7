import { integrate } from "../../../src/models/numerics/quadrature";
import { findPositiveRoot, findRoot } from "../../../src/models/numerics/roots";
import { sumSmooth } from "../../../src/models/numerics/summation";

test.each([
  ["a smooth function", (x) => x * x - 2, Math.SQRT2, 15],
  ["a logarithm, infinite at one end", (x) => Math.log(x) - 1, Math.E, 20],
  ["a jump", (x) => (x < 1.25 ? -1 : 1), 1.25, 70],
])("the root of %s", (_, f, root, mostCalls) => {
  const counted = jest.fn(f);
  expect(findRoot(counted, 0, 3)).toBeCloseTo(root, 14);
  expect(counted.mock.calls.length).toBeLessThanOrEqual(mostCalls);
});

test("a root must be bracketed", () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow("No root is bracketed");
});

test.each([1e-290, 3, 1e290])("a positive root at %d is found without a guess", (root) => {
  expect(findPositiveRoot((x) => x / root - 1) / root).toBeCloseTo(1, 14);
});

test("a root out of range is 0 or infinite", () => {
  expect([findPositiveRoot(() => 1), findPositiveRoot(() => -1)]).toEqual([0, Infinity]);
});

test.each([
  ["a polynomial of degree 31", (x) => 32 * x ** 31, 1],
  ["a root", Math.sqrt, 2 / 3],
  ["a logarithm", (x) => -Math.log(x), 1],
  ["a cliff between the end and the first node", (x) => (x < 1e-3 ? 2 : 1), 1.001],
])("the integral of %s", (_, f, expected) => {
  expect(integrate(f, [0, 1]).value).toBeCloseTo(expected, 10);
});

test("an integral that does not settle says so", () => {
  const { value, error } = integrate((x) => Math.sin(1e6 * x) ** 2, [0, 1], { mostSplits: 10 });
  expect(error).toBeGreaterThan(1e-3 * value);
});

test.each([1e-2, 2.5e-3, 1e-4, 1e-9])(
  "a geometric series of rate %d, over up to billions of terms",
  (rate) => {
    const { value } = sumSmooth((n) => Math.exp(-rate * n), [0, 5 / rate]);
    expect(value / (Math.expm1(-5) / Math.expm1(-rate))).toBeCloseTo(1, 10);
  },
);
