/** Mahler and Liu's Massachusetts inputs. The catalog's test holds all 154 cells of their two charts. */
import { RESIDUAL_BURDEN, RESIDUAL_BURDEN_TABLE } from "../../src/functions";
import { call, near, refusal, value } from "../support/worksheet";

test.each([
  [
    "Exhibit 1a's 20.2%",
    [0.4, 0.05, 0.798, 1.26, 0.295, undefined, 0.08, 0.995, 1.04],
    0.202049377321,
  ],
  [
    "the sample, printed 54.9% from rounded lines",
    [0.6, 0.3, 0.798, 1.26, 0.295, 0.872, 0.08, 0.995, 1.04],
    0.550696953279,
  ],
  ["no pool", [0, 0.1, 0.7, 1.5, 0.3], 0],
  ["a pool in profit", [0.5, 0, 0.6, 1, 0.3], -0.1],
])("%s", (_name, terms, burden) => {
  expect(value(RESIDUAL_BURDEN, ...terms)).toEqual(near(burden));
});

test("the working, on the defaults", () => {
  const values = call(RESIDUAL_BURDEN_TABLE, 0.25, 0, 0.7, 1.5, 0.3).map(([, figure]) => figure);
  expect(values).toEqual(near(["Value", 0.7, 28 / 45, 14 / 15, 14 / 15, 7 / 30, 1 / 3, 7 / 90]));
});

test.each([
  [[40, 0, 0.798, 1.26, 0.295], /^share:/],
  [[0.7, 0, 0.798, 1.26, 0.295, undefined, 0.3], /^takeout: .*no premium to assess/],
  [[0.4, 0, 0.798, 0, 0.295], /^differential:/],
  [[0.4, 0, 0.798, 1.26, 0.295, 0.0329], /^discount_factor: .*not a rate/],
])("refusal %#", (terms, message) => {
  expect(refusal(RESIDUAL_BURDEN, ...terms)).toMatch(message);
});
