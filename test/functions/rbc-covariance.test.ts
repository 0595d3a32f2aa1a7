/** Figures are from the 1993 covariance report's Exhibit 6, or from its formula by hand. */
import { RBCCOVARIANCE, RBCCOVARIANCE_TABLE } from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;
const REPORT = column("R1", "R2", "R3", "R4", "R5", "R6", "R7");
const TODAY = column("R0", "R1", "R2", "R3", "R4", "R5", "Rcat");
const PARENT = column(100, 250, 50, 50, 400, 140, 10);
const FILED = column(6, 4, 18, 10, 55, 38, 12);

test.each([
  ["Exhibit 6a, printed 543", [REPORT, PARENT, 0.5, 0.4], 100 + Math.sqrt(196379.04)],
  [
    "Exhibit 6b's subsidiary, printed 100",
    [REPORT, row(0, 60, 0, 0, 90, 30, 0), 0.5, 0.4],
    100.28663919,
  ],
  [
    "the text's misprinted inputs, said to give 543",
    [REPORT, row(100, 200, 100, 50, 300, 200, 50), 0.5, 0.4],
    483.302752403,
  ],
  [
    "amounts by line",
    [REPORT, PARENT, column("Reserves", 3000, null, 5000, 2000, null), row(400, 350, 250)],
    543.146747703,
  ],
  [
    "a concentration capped at 1, and an empty one",
    [REPORT, PARENT, row(900, -20), null],
    100 + Math.sqrt(247200),
  ],
  ["today's codes", [TODAY, FILED], 6 + Math.sqrt(5053)],
  [
    "codes as people write them",
    [row("Code", "R0 - Affiliates", "r1 bonds", "R 2", "R3: credit", "R_4", "R5", "R-CAT"), FILED],
    6 + Math.sqrt(5053),
  ],
  [
    "repeated codes and an empty row: Exhibit 6b consolidated, printed 542",
    [
      [...REPORT, ...column(null, "R2", "R5", "R6")],
      column(0, 250, 50, 50, 400, 140, 10, null, 60, 90, 30),
      0.5,
      0.4,
    ],
    Math.sqrt(294104.61),
  ],
])("%s", (_name, terms, total) => {
  expect(value(RBCCOVARIANCE, ...terms)).toEqual(near(total));
});

test("the working is in the exhibit's order, whatever the input's", () => {
  const table = call(RBCCOVARIANCE_TABLE, [...REPORT].reverse(), [...PARENT].reverse(), 0.5, 0.4);
  expect(table.slice(4)).toEqual(
    near([
      ["R5", "Reserves", 400, 0.5, 0.85, 340, 115600],
      ["R6", "Premium", 140, 0.4, 0.82, 114.8, 13179.04],
      ["R7", "Size", 10, "", "", 10, 100],
      ["Subtotal", "", 900, "", "", 814.8, 196379.04],
      ["Square root", "", "", "", "", 443.146747703, ""],
      ["R1", "Affiliates", 100, "", "", 100, ""],
      ["Total", "RBC after covariance, 1993 formula", 1000, "", "", 543.146747703, ""],
    ]),
  );
});

test.each([
  [
    [
      [...REPORT, ["Total"]],
      [...PARENT, [1000]],
    ],
    /^categories: "Total" is not a code; use R1 to R7 .* Rcat/,
  ],
  [
    [
      [...REPORT, ["R10"]],
      [...PARENT, [1]],
    ],
    /^categories: "R10"/,
  ],
  [
    [
      [...REPORT, [null]],
      [...PARENT, [5]],
    ],
    /^categories: an empty cell/,
  ],
  [[REPORT.slice(0, 5), PARENT.slice(0, 5)], /^categories: .*enter 0/],
  [
    [
      [["R0"], ...REPORT],
      [[0], ...PARENT],
    ],
    /^categories:/,
  ],
  [[REPORT, PARENT.slice(0, 6)], /^amounts: has 6 entries.*R7/],
  [[REPORT, [...PARENT, [1000]]], /^amounts: has 8 entries/],
  [[REPORT, row(100, 250, null, 50, 400, 140, 10)], /^amounts: R3 must be a number/],
  [[[["Code"], ...TODAY], column(2025, 6, 4, 18, 10, 55, 38, 0)], /^amounts: has 8 entries/],
  [
    [[["Code"], ...TODAY, [null]], column(2025, 6, 4, 18, 10, 55, 38, 0, null)],
    /^amounts: has 8 entries/,
  ],
  [[[[0], ...TODAY, [0]], column("RBC", 0, 4, 18, 10, 55, 38, 12, 0)], /^amounts: has 8 entries/],
  [[TODAY, FILED, 1], /^reserve_concentration: .*already include/],
  [[REPORT, PARENT, _, 40], /^premium_concentration: .*monoline/],
  [[REPORT, PARENT, row(0.5, 0)], /^reserve_concentration: .*looks like a ratio/],
  [[REPORT, PARENT, row(5, -5)], /^reserve_concentration: .*more than 0/],
  [[REPORT, PARENT, row(6000, 3000, 2000, 11000)], /^reserve_concentration: .*total row/],
])("refusal %#", (terms, message) => {
  expect(refusal(RBCCOVARIANCE, ...terms)).toMatch(message);
});
