/** Figures are from McKenzie's paper, from closed forms, or from quadrature of the posterior in mpmath. */
import {
  FLEET_AGE_CURVE,
  FLEET_RATE,
  FLEET_RELATIVITY,
  FLEET_TOTAL_LOSS,
} from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;

test("FLEET_AGE_CURVE groups whole ages, and floors its band at 0", () => {
  expect(call(FLEET_AGE_CURVE, row(2, 0, 2, 0.5, 2), row(1, 0, 3, 1, 0)).slice(1)).toEqual(
    near([
      [0, 2, 1, 0.5, Math.sqrt(0.375), 0, 1.70022791909],
      [2, 3, 4, 4 / 3, Math.sqrt(28 / 27), 0, 3.32926295968],
    ]),
  );
  // Figure 1 prints 0.227 at this age.
  expect(call(FLEET_AGE_CURVE, 15, 212, 917)[1][3]).toEqual(near(0.23118865867));
});

test.each([
  ["the basic model", [5, 2.41], 6 / 3.41],
  ["a new ship", [0, 0], 1],
  ["the paper's damping", [5, 2.41, _, _, 0.74], (6 / 3.41) ** 0.74],
  ["a translated gamma", [3, 2.41, 0.8, 0.25], 1.08076827372],
  ["a vanishing minimum", [40, 12, 2, 1e-300], 42 / 14],
  ["a whole fleet's count", [5000, 4000, 0.8, 0.25], 1.249854199816],
  ["a count far below the minimum's", [100, 4000, 0.8, 0.25], 0.2502221072398],
])("FLEET_RELATIVITY of %s", (_name, terms, relativity) => {
  expect(value(FLEET_RELATIVITY, ...terms)).toEqual(near(relativity));
});

test("FLEET_RATE sums the rates of the earlier ages", () => {
  const rates = column(0.08, 0.094, 0.1, 0.12, 0.15);
  expect(call(FLEET_RATE, column(0, 3, 4.7), column(0, 2, 0), rates)).toEqual(
    near(column(0.08, (0.12 * 3) / 1.274, 0.15 / 1.394)),
  );
  expect(refusal(FLEET_RATE, 5, 1, rates)).toMatch(/^age: .* 0 to 4/);
});

test("FLEET_TOTAL_LOSS is floored at 0, and scales to a total", () => {
  expect(call(FLEET_TOTAL_LOSS, row(0.03, 0.12, 0.2, 0.45), 0.02)).toEqual(
    near(column(0, 0.00198630136986, 0.00472602739726, 0.0132876712329)),
  );
});

test.each([
  [FLEET_AGE_CURVE, [row(1, 2), row(1)], /^casualties: has 1 entry/],
  [FLEET_AGE_CURVE, [row(1, 2), row(1, 1), 2500], /^ships: has 1 entry/],
  [FLEET_AGE_CURVE, [row(1, 2), row(1, 1), row(5, 0)], /^ships: entry 2/],
  [FLEET_RELATIVITY, [1.5, 2], /^casualties: must be a whole number/],
  [FLEET_RELATIVITY, [1, 0], /^casualties: must be 0/],
  [FLEET_RELATIVITY, [1, 2, 1, 1], /^minimum:/],
  [FLEET_RELATIVITY, [1, 2, _, _, null], /^power: is empty/],
  [FLEET_TOTAL_LOSS, [row(0, 0)], /^rates:/],
  [FLEET_TOTAL_LOSS, [row(0.1, 0.2, 0.3), 7], /^expected_total: gives ship 2/],
  [FLEET_TOTAL_LOSS, [row(0.1, 0.2), 1, _, 5], /^expected_total: cannot be met/],
  [FLEET_TOTAL_LOSS, [row(0.1, 0.2), _, 6.9], /^slope:/],
])("refusal %#", (wrapper, terms, message) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
