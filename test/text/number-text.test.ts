import fc from "fast-check";
import { readNumberText } from "../../src/text/number-text";

test.each([
  ["6%", 0.06],
  ["5.7 %", 0.057],
  ["$1,234,567", 1234567],
  ["$1,800", 1800],
  ["(674)", -674],
  ["$(1,674.50)", -1674.5],
  ["($674)", -674],
  ["(2.5)%", -0.025],
  ["-$5", -5],
  ["674-", -674],
  ["−3", -3],
  [" 1e6 ", 1e6],
  ["1.326E+03", 1326],
  ["0,06", 0.06],
  ["0.125", 0.125],
  ["0,125", 0.125],
  ["1234.567", 1234.567],
  ["1.234,5 €", 1234.5],
  ["1.234.567", 1234567],
  ["1\u00a0234\u00a0567,8", 1234567.8],
  ["1'234.50", 1234.5],
  ["12,34,567", 1234567],
  [".5", 0.5],
  ["5.", 5],
  ["\u200e2000\u200b", 2000],
])("%j is %d", (text, value) => {
  expect(readNumberText(text)).toEqual({ kind: "number", value });
});

test.each(["1,800", "1.800", "€1,800", "(1.800)", "12,500%"])(
  "%j could be read two ways",
  (text) => {
    expect(readNumberText(text).kind).toBe("ambiguous");
  },
);

test("a known decimal mark settles it", () => {
  expect(readNumberText("1,800", ".")).toEqual({ kind: "number", value: 1800 });
  expect(readNumberText("1,800", ",")).toEqual({ kind: "number", value: 1.8 });
  expect(readNumberText("0,06", ".").kind).toBe("text");
});

test.each([
  ...["", "n/a", "-", ".", "1-2", "1/2", "--1", "-(5)", "(5", "1,23,4", "1 2", "1,234 567"],
  ...["0x10", "Infinity", "1e999", "$5%", "5k", "2024-01-31", "1,234.567,8"],
])("%j is no number", (text) => {
  expect(readNumberText(text).kind).toBe("text");
});

test.each([
  ["en-US", "."],
  ["de-DE", ","],
  ["fr-FR", ","],
  ["de-CH", "."],
  ["en-IN", "."],
])("an amount as %s formats it is read back", (locale, mark) => {
  const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), (cents) => {
      const reading = { kind: "number", value: cents / 100 };
      expect(readNumberText(format.format(cents / 100))).toEqual(reading);
      expect(readNumberText(format.format(cents / 100), mark)).toEqual(reading);
    }),
    { seed: 1 },
  );
});
