/** Curtis's slides work no layer, so figures are from closed forms or an independent implementation. */
import fc from "fast-check";
import { bandsTable } from "../../src/catalog/surety/tables";
import {
  DIST_MEAN,
  RAC_LAYER,
  SURETY_CURVE,
  SURETY_DIST,
  SURETY_FIT,
  SURETY_LAYER,
  SURETY_LAYER_TABLE,
} from "../../src/functions";
import { call, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;
const BANDS = [bandsTable.header, ...bandsTable.rows];
const BOOK = [
  ["Name", "Limit", "Expired", "Premium", "Default rate"],
  ["Alder", 800_000, 150_000, 12_000, 0.012],
  ["Birch", 3.5e6, 1e6, 40_000, 0.007],
  [null, 0, null, 0, null],
  ["Cedar", 1.6e7, 4e6, 130_000, 0.007],
  ["Elm", 6e7, 2.5e7, 400_000, 0.005],
];
const MIXED = [
  ["Limit", "Expired", "Default rate", "Type", "Penalty", "Concentration factor", "REGION  FACTOR"],
  [4e6, 2e6, 0.01, "Commercial", null, null, null],
  [4e6, 2e6, 0.01, null, null, 0.03, 0.1],
  [3e6, null, 0.01, "contract", 0.1, null, null],
];

test.each([
  [
    "the MFL; the slides print a PML of 120%",
    [0.6, _, 6.5],
    [1, 59 / 6, 6.5, 0.6, 6.5 * (1 - 0.1 ** (6 / 59))],
  ],
  ["the PML", [0.5, 1.05], [1, 2.42738573832, 1.71369286916, 0.5, 1.05]],
  ["both", [0.3, 0.6, 1.75], [1.47432812966, 7.12591929334, 1.75, 0.3, 0.6]],
])("SURETY_FIT from %s", (_name, terms, fit) => {
  expect(
    call(SURETY_FIT, ...terms)
      .map(([, figure]) => figure)
      .slice(0, 5),
  ).toEqual(near(fit));
});

test("SURETY_CURVE", () => {
  expect(call(SURETY_CURVE, row(0, 0.5, 2), 0.2, 1.25)).toEqual(near(row(0, 1 - 0.6 ** 6.25, 1)));
  expect(call(SURETY_CURVE, 0.1, 0.2, 1.25, row(0.8, 2))).toEqual(
    near(row(0.386240358248, 0.455687436129)),
  );
});

test.each([
  ["approach 1", [BOOK, 2e6, 3e6, BANDS, 0.48], 60886.3981463],
  ["approach 2", [BOOK, 2e6, 3e6, BANDS], 23353.9993541],
  ["softened default rates", [BOOK, 5e6, 1e7, BANDS, _, 0.7], 22514.6228554],
  ["another alpha", [BOOK, 2e6, 3e6, BANDS, _, _, _, 1.5], 24601.9373358],
  [
    "a group with its own curve",
    [
      [...row("Limit", "Count", "Default rate", "PEL", "MFL"), [1e7, 40, 0.007, 0.22, 1.1]],
      2e6,
      3e6,
    ],
    196112.833823,
  ],
  [
    "a last band with no bound",
    [[...row("Limit", "Premium"), [3e9, 100]], 0, _, [...BANDS, [null, 0.1, 0.2, 0.8]], 0.5],
    50,
  ],
])("SURETY_LAYER by %s", (_name, terms, loss) => {
  expect(value(SURETY_LAYER, ...terms)).toEqual(near(loss));
});

test.each([
  // 0.01 · 1e7 · 0.2 · ((1 − a/θ)^6.25 − (1 − (a + l)/θ)^6.25), θ = 1.25e7, by mpmath.
  ["thin", 2e6, 1e-3, 4.0037435471322e-6],
  ["remote", 12_499_000, _, 4.9584097670106e-22],
])("a %s layer keeps its digits", (_name, attachment, limit, loss) => {
  const book = [...row("Limit", "Default rate", "PEL", "MFL"), [1e7, 0.01, 0.2, 1.25]];
  expect(value(SURETY_LAYER, book, attachment, limit)).toEqual(near(loss, 1e-11));
});

test("commercial, adjusted and foreign bonds", () => {
  expect(call(SURETY_LAYER_TABLE, MIXED, 1e6, 4e6, BANDS, _, _, 0.25).slice(1)).toEqual(
    near([
      [1, 4e6, 0.375, 1, 0.01, 15000, 0.464333519376, 6965.00279064, 0.00619111359168],
      [2, 6e6, 0.253, 1.25, 0.01, 15180, 0.48871929862, 7418.75895305, 0.00568974799568],
      [3, 3e7, 0.095, 0.095, 0.01, 28500, 18.5 / 28.5, 18500, 0.01],
      ["Total", "", "", "", 0.03, 58680, 0.560391304426, 32883.7617437, 0.0218808615874],
    ]),
  );
});

test("layers add up to the gross loss", () => {
  const amount = fc.integer({ min: 1, max: 2e7 });
  const principal = fc.tuple(
    amount,
    amount,
    fc.constantFrom("contract", "commercial"),
    fc.constantFrom(0.1, 0.5, 1),
  );
  fc.assert(
    fc.property(
      fc.array(principal, { minLength: 1, maxLength: 6 }),
      amount,
      amount,
      fc.constantFrom(0.5, 1, 3),
      (rows, first, second, alpha) => {
        const book = [["Limit", "Premium", "Type", "Penalty"], ...rows];
        const layers = call(
          SURETY_LAYER,
          book,
          row(0, first, first + second),
          row(first, second, "unlimited"),
          BANDS,
          0.5,
          _,
          0.3,
          alpha,
        );
        const gross = 0.5 * rows.reduce((sum, [, premium]) => sum + premium, 0);
        expect(layers[0].reduce((sum, loss) => sum + loss)).toEqual(near(gross));
      },
    ),
    { seed: 2006 },
  );
});

test("SURETY_DIST prices a layer as SURETY_LAYER does, within its banding", () => {
  const [[, severity], [, frequency]] = call(SURETY_DIST, BOOK, BANDS, 0.48);
  expect(severity.length).toBeLessThan(16_000);
  expect(value(DIST_MEAN, frequency)).toEqual(near(0.0549863089095));
  expect(value(RAC_LAYER, severity, frequency, 2e6, 3e6, 0)).toEqual(near(60886.3981463, 1e-3));
  expect(value(RAC_LAYER, severity, frequency, 2e6, 3e6, 2e-7)).toEqual(near(81226.6324355, 1e-4));
});

describe("a header", () => {
  const withColumn = (header) => [
    ["Name", "Limit", "Default rate", header],
    ["Alder", 4e6, 0.01, 1],
  ];

  test.each(["Penalty %", "Expried", "Expired limits", "Limits", "Regoin factr", "Bond type"])(
    "%s is refused as a near miss",
    (header) => {
      expect(refusal(SURETY_LAYER, withColumn(header), 0, _, BANDS)).toMatch(
        `principals: the header "${header}" is close to`,
      );
    },
  );

  test.each(["County", "PML", "Single limit", "Broker", 2024, null])("%s is ignored", (header) => {
    expect(value(SURETY_LAYER, withColumn(header), 0, _, BANDS)).toEqual(near(4e6 * 0.01 * 0.3));
  });
});

test.each([
  [SURETY_FIT, [0.1, 0.25], /^pml: .*2\.3026/],
  [SURETY_FIT, [0.2], /^mfl: .*pml/],
  [SURETY_FIT, [0.2, 0.4, 1.25, 1], /^alpha:/],
  [SURETY_FIT, [0.2, 1.2, 1.25], /^pml: .*no alpha/],
  [SURETY_CURVE, [0.5, 0.6, 0.5], /^mfl:/],
  [SURETY_LAYER, [BOOK, 0], /^bands: is needed, as row 2/],
  [SURETY_LAYER, [[...BOOK, ["Fir", 3e8, 0, 1, 0.01]], 0, _, BANDS], /^bands: end below .* row 7/],
  [SURETY_LAYER, [BOOK, 0, _, [...BANDS, [1e8, 0.1, 0.2, 0.8]]], /^bands: must rise/],
  [
    SURETY_LAYER,
    [[...BOOK, ["ALDER ", 1e6, 0, 1, 0.01]], 0, _, BANDS],
    /^principals: rows 2 and 7/,
  ],
  [
    SURETY_LAYER,
    [[...BOOK, ["Total", 8e7, 3e7, 582_000, 0.01]], 0, _, BANDS],
    /^principals: row 7 is a total/,
  ],
  [
    SURETY_LAYER,
    [[...BOOK, ["Fir", 1e6, 0, 1, 0]], 0, _, BANDS],
    /^principals: row 7, column "Default rate" .*empty cell.*remove the row/,
  ],
  [
    SURETY_LAYER,
    [[...BOOK, ["Fir", 0, 0, 1, 0.01]], 0, _, BANDS],
    /^principals: row 7, column "Limit"/,
  ],
  [SURETY_LAYER, [MIXED, 0, _, BANDS], /^commercial_load:/],
  [
    SURETY_LAYER,
    [MIXED, 0, _, BANDS, 0.5, _, 0.25],
    /^principals: row 2, column "Premium" is needed/,
  ],
  [SURETY_LAYER, [BOOK, 0, _, BANDS, 0.5, 0.7], /^softening:/],
])("refusal %#", (wrapper, terms, message) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
