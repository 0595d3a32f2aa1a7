/** Figures are from Cozzolino's appendix III, carried further by an independent implementation. */
import { BAND_FREQUENCIES, BREAKS } from "../../src/catalog/risk-load/tables";
import {
  ILF_TABLE,
  ILF_TEST,
  RAC_LAYER,
  RAC_SPLIT,
  RISKLOAD_CALIBRATE,
  RISKLOAD_LAYERS,
  RISKLOAD_MARKET,
  RISKLOAD_PREMIUM,
} from "../../src/functions";
import { call, column, near, refusal, row, value } from "../support/worksheet";

const _ = undefined;
const A = "lognormal(8.9146, 1.7826)";
const B = `histogram([${BREAKS}], [${BAND_FREQUENCIES}])`;
const BOOK = [column(5000, 3000, 500), column(11000, 21000, 33000), column(2.2e8, 1.3e9, 9.7e9)];

/** The cells under a header. */
const under = ([headers, ...rows], header) => rows.map((cells) => cells[headers.indexOf(header)]);

describe("RAC_LAYER", () => {
  test("Example B's first 25,000 costs 1,640", () => {
    expect(value(RAC_LAYER, B, 0.1, 0, 25000, 4.93e-6)).toEqual(near(1640.03037745));
  });

  test("layers against risk aversions give Tables A-III-14 and 15", () => {
    const grid = call(
      RAC_LAYER,
      B,
      0.1,
      column(25000, 2e6),
      column(25000, 1e6),
      row(5.682e-7, 4.93e-6),
    );
    expect(grid).toEqual(
      near([
        [491.732453291, 517.057133266],
        [78.650456254, 1291.90287966],
      ]),
    );
  });

  test("a range mixes means with counts, and limits with the word and empty cells", () => {
    const counts = column(5, "negbin(5, 0.2)", "binomial(10, 0.5)", "fixed(5)");
    expect(call(RAC_LAYER, A, counts, 0, 1e5, 5e-6)).toEqual(
      near(column(122648.429785, 130847.488702, 119034.775563, 115690.563327)),
    );
    expect(
      call(RAC_LAYER, "gamma(2.5, 1000)", 1, 3000, row(1000, "Unlimited", null), 9e-4),
    ).toEqual(near(row(345.770827581, 22990.0801845, 22990.0801845)));
    expect(value(RAC_LAYER, "exponential(1000)", 2, 500, _, 4e-4)).toEqual(near(2021.76886571));
  });
});

describe("RISKLOAD_PREMIUM and RISKLOAD_CALIBRATE", () => {
  test.each([
    [[A, 0.1, 25000, 25000, "variance", 2.559e-6], 493.129366127],
    [[A, 0.1, 0, "unlimited", "sd", 1], 60086.110356],
    [[B, 0.1, 0, 25000, " RAC ", 4.93e-6], 1640.03037745],
    [["pareto(2, 50000)", "negbin(40, 0.03)", 1e5, 4e5, "sd", 0.3], 589399.407213],
    [["pareto(2, 50000)", "binomial(80, 0.5)", 1e5, 4e5, "sd", 0.3], 585006.968331],
    [["pareto(2, 1000)", 1, 0, "unlimited", "variance", 0], 1000],
    [["pareto(0.5, 1000)", 0, 0, "unlimited", "sd", 1], 0],
    // The variance is 1, beside a mean square of 1e18.
    [["normal(1e9, 1)", "fixed(1)", 0, "unlimited", "variance", 1e9], 2e9],
  ])("the premium of %j", (terms, expected) => {
    expect(value(RISKLOAD_PREMIUM, ...terms)).toEqual(near(expected));
  });

  test.each([
    [[A, 0.1, 0, 25000, "variance", 0.05], 2.55890254499e-6],
    [[A, 0.1, 0, 25000, "sd", 0.05], 0.0119329538465],
    [[B, 0.1, 0, 25000, "rac", 0.05], 4.82984575637e-6],
    [[B, 0.1, 0, 15e6, "rac", 1.566], 5.68222193257e-7],
    [[A, 0.1, 0, "unlimited", "rac", 0], 0],
    // The RAC is 1000/(1 − 1000·r).
    [["exponential(1000)", 1, 0, "unlimited", "rac", 999], 0.999e-3],
    // The RAC is infinite from r = 1/2000, and all loads this high are within rounding of that.
    [["exponential(1000)", "negbin(1, 1)", 0, "unlimited", "rac", 500], 5e-4],
  ])("the parameter for %j", (terms, expected) => {
    expect(value(RISKLOAD_CALIBRATE, ...terms)).toEqual(near(expected, 1e-7));
  });
});

describe("RISKLOAD_LAYERS", () => {
  test("gives Tables A-III-1 to 5", () => {
    const tower = call(RISKLOAD_LAYERS, A, 0.1, row(0, 25000, 50000), "variance", 2.559e-6);
    expect(tower[1].slice(-3)).toEqual([0, 0, 0]);
    expect(Object.fromEntries(tower[0].map((header, at) => [header, tower[2][at]]))).toEqual({
      Layer: 2,
      Attachment: 25000,
      Top: 50000,
      "Frequency in": near(0.0105688478346),
      "Frequency above": near(0.014258806574),
      Loss: near(466.0555077),
      Variance: near(10579858.7053),
      Premium: near(493.129366127),
      "Cumulative loss": near(1578.99658302),
      "Cumulative variance": near(55629087.0277),
      "Cumulative premium": near(1721.35141672),
      Covariance: near(11651387.6925),
      Correlation: near(0.768145525066),
      Saving: near(59.6318022103),
    });
  });

  test.each([
    ["contagion", "exponential(1000)", "negbin(10, 0.1)", [500, 1000, 3000], 0.785173986322],
    // The covariance is 1/64, and each variance 5/192.
    ["one claim", "uniform(0, 1)", "fixed(1)", [0, 0.5, 1], 0.6],
    ["a layer that is always full", "uniform(5, 9)", "fixed(2)", [0, 5, 9], 0],
  ])("the correlation under %s", (_title, severity, count, breaks, expected) => {
    expect(under(call(RISKLOAD_LAYERS, severity, count, [breaks]), "Correlation")).toEqual(
      near([0, expected]),
    );
  });
});

describe("increased limits", () => {
  test("ILF_TABLE keeps the order given, and needs no row for the basic limit", () => {
    expect(call(ILF_TABLE, A, column(1e6, 1e5), 25000, "variance", 2.559e-6, 0.1)).toEqual(
      near([
        ["Limit", "Expected loss", "Risk load", "Premium", "Unloaded ILF", "ILF"],
        [1e6, 3334.65037959, 2453.9346582, 5788.58503779, 2.99625061339, 4.95347710268],
        [1e5, 2082.48631928, 328.395967539, 2410.88228682, 1.87115595377, 2.06306897576],
      ]),
    );
  });

  test("an empty frequency is 1, and a tiny load keeps its digits", () => {
    const table = call(ILF_TABLE, "uniform(0, 6)", 6, 6, "rac", 1e-18, null);
    expect(under(table, "Risk load")).toEqual(near([6e-18]));
  });

  test.each([
    [
      "Table 1",
      [25e3, 5e4, 1e5, 25e4],
      [2, 2.25, 2.8, 3.2],
      [],
      "pass pass fail pass",
      "pass pass fail pass",
    ],
    [
      "Table A-III-12",
      [3e5, 5e5, 1e6],
      [5307, 7292, 19868],
      ["rac", 4.93e-6],
      "pass pass fail",
      "pass pass pass",
    ],
    ["a level rate", [1, 2, 3], [0.1, 0.2, 0.1 + 0.2], [], "pass pass pass", "pass pass pass"],
    ["factors that fall", [1, 2, 3], [2, 1, 1], [], "pass fail fail", "pass fail fail"],
    [
      "rates that underflow",
      [1e4, 2e4, 3e4],
      [1, 1, 2],
      ["rac", 1],
      "pass pass fail",
      "pass pass fail",
    ],
  ])("ILF_TEST on %s", (_title, limits, factors, load, oldTest, newTest) => {
    const table = call(ILF_TEST, [limits], [factors], ...load);
    expect(["Old test", "New test"].map((header) => under(table, header).join(" "))).toEqual([
      oldTest,
      newTest,
    ]);
  });

  test("ILF_TEST divides by the rise in x + λ·x²", () => {
    const table = call(ILF_TEST, row(10, 30), row(4, 7), "variance", 0.1);
    expect(under(table, "Adjusted rate")).toEqual(near([4 / 20, 3 / 100]));
  });
});

test("RAC_SPLIT spills each slice and the total", () => {
  expect(call(RAC_SPLIT, A, 0.1, 0, 1e6, column(4.93e-6, 4.93e-6))).toEqual(
    near(
      [
        ["Insurer", "Attachment", "Limit", "Expected loss", "Premium"],
        [1, 0, 403722.066663, 2970.977088, 5172.1754791],
        [2, 403722.066663, 596277.933337, 363.673291588, 1605.7756198],
        ["Total", 0, 1e6, 3334.65037959, 6777.9510989],
      ],
      1e-6,
    ),
  );
});

test.each([
  [0.02, "Parameter load", 0, 651.136530963],
  [0.02, "Process load", 2, 106.725656478],
  [column(0.02, 0.01, 0.03), "Load ratio", 2, 0.0457325311019],
  [
    [
      [0.02, 0.01, 0],
      [0.01, 0.02, 0],
      [0, 0, 0.03],
    ],
    "Risk load",
    1,
    1403.6203309,
  ],
])("RISKLOAD_MARKET with the uncertainty %j: %s", (uncertainty, header, at, expected) => {
  expect(under(call(RISKLOAD_MARKET, ...BOOK, uncertainty, 0.06), header)[at]).toEqual(
    near(expected),
  );
});

const PAIR = [row(1, 1), row(1, 1), row(1, 1)];

test.each([
  [/^limit: .*risk_aversion.*infinite.*unless/, RAC_LAYER, [A, 0.1, 0, "unlimited", 1e-12]],
  [/^limit: .*infinite/, RAC_LAYER, ["exponential(1024)", 1, 0, null, 1 / 1024]],
  [/^limit: .*infinite/, RAC_LAYER, ["pareto(1, 1000)", 1, 0, null, 0]],
  [/^limit: .*empty cell can arrive as 0/, RAC_LAYER, [A, 0.1, 1000, 0, 1e-6]],
  [/^attachment: is empty/, RAC_LAYER, [A, 0.1, null, 1000, 1e-6]],
  [/^risk_aversion: is empty/, RAC_LAYER, [A, 0.1, 0, 1000, null]],
  [/^risk_aversion: .*narrower/, RAC_LAYER, [A, "negbin(100, 0.5)", 0, 1e6, 5e-6]],
  [/^frequency: .*poisson, negbin/, RAC_LAYER, [A, "exponential(3)", 0, 1000, 1e-6]],
  [/^frequency: /, RAC_LAYER, [A, "fixed(2.5)", 0, 1000, 1e-6]],
  [/^severity: /, RAC_LAYER, ["lognormal(8.9", 0.1, 0, 1000, 1e-6]],
  [/^method: /, RISKLOAD_PREMIUM, [A, 0.1, 0, 1000, "utility", 1]],
  [/^limit: .*infinite/, RISKLOAD_PREMIUM, ["pareto(2, 1000)", 1, 0, null, "variance", 1e-6]],
  [/^parameter: .*too large/, RISKLOAD_PREMIUM, [A, 0.1, 0, 1e7, "rac", 1e-4]],
  [/^attachment: .*no expected loss/, RISKLOAD_CALIBRATE, ["uniform(0, 1)", 1, 2, 1, "sd", 0.1]],
  [/^limit: /, RISKLOAD_CALIBRATE, [A, 1, 0, null, "rac", 0.1]],
  [/^load: /, RISKLOAD_CALIBRATE, ["uniform(0, 100)", "fixed(1)", 0, 100, "rac", 1]],
  [/^load: /, RISKLOAD_CALIBRATE, ["fixed(5)", "fixed(1)", 0, 100, "variance", 0.1]],
  [/^breaks: must rise, but entry 3/, RISKLOAD_LAYERS, [A, 0.1, row(0, 2, 1)]],
  [/^breaks: .*empty cell/, RISKLOAD_LAYERS, [A, 0.1, row(0, 2, 0)]],
  [/^breaks: needs at least 2/, RISKLOAD_LAYERS, [A, 0.1, row(5, null)]],
  [/^method: is required/, RISKLOAD_LAYERS, [A, 0.1, row(0, 1), null, 1]],
  [/^parameter: is required/, ILF_TABLE, [A, 1e5, 25000, "variance"]],
  [/^parameter: is empty/, ILF_TABLE, [A, 1e5, 25000, "variance", null]],
  [/^frequency: is required/, ILF_TABLE, [A, 1e5, 25000, "sd", 0, null]],
  [/^frequency: .*empty cell/, ILF_TABLE, [A, 1e5, 25000, "sd", 0, 0]],
  [/^basic_limit: /, ILF_TABLE, ["fixed(0)", 1e5, 25000]],
  [/^factors: has 3/, ILF_TEST, [row(1, 2), row(1, 2, 3)]],
  [/^method: .*separate/, ILF_TEST, [row(1, 2), row(1, 2), "sd", 1]],
  [/^limit: /, RAC_SPLIT, [A, 0.1, 0, "unlimited", 1e-6]],
  [/^attachment: /, RAC_SPLIT, [A, 0, 0, 1e6, 1e-6]],
  [/^risk_aversions: entry 2/, RAC_SPLIT, [A, 0.1, 0, 1e6, row(1e-6, 0)]],
  [/^risk_aversions: has 21/, RAC_SPLIT, [A, 0.1, 0, 1e6, [Array(21).fill(1e-6)]]],
  [/^risk_aversions: .*too large/, RAC_SPLIT, [A, 0.1, 0, 1e6, row(1, 1)]],
  [/^counts: are all 0/, RISKLOAD_MARKET, [row(0, 0), row(1, 1), row(1, 1), 0, 0.05]],
  [/^second_moments: entry 2/, RISKLOAD_MARKET, [row(1, 1), row(1, 2), row(1, 3), 0, 0.05]],
  [/^uncertainty: has 1 entry/, RISKLOAD_MARKET, [...PAIR, row(0.1, null), 0.05]],
  [
    /^uncertainty: .*symmetric/,
    RISKLOAD_MARKET,
    [
      ...PAIR,
      [
        [1, 0],
        [0.5, 1],
      ],
      0.05,
    ],
  ],
  [
    /^uncertainty: .*correlation/,
    RISKLOAD_MARKET,
    [
      ...PAIR,
      [
        [1, 2],
        [2, 1],
      ],
      0.05,
    ],
  ],
  [
    /^uncertainty: row 1, column 2/,
    RISKLOAD_MARKET,
    [
      ...PAIR,
      [
        [1, null],
        [0, 1],
      ],
      0.05,
    ],
  ],
])("refusal %#: %s", (message, wrapper, terms) => {
  expect(refusal(wrapper, ...terms)).toMatch(message);
});
