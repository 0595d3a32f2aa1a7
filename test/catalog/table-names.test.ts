import { definedNameFor } from "../../src/catalog/imported-table";
import { freeSheetName } from "../../src/catalog/plan/free-names";
import { readTableRecord, writeTableRecord } from "../../src/catalog/table-record";

test.each([
  ["Default rates, 2024", "Default_rates_2024"],
  ["Prämien (€)", "Prämien"],
  ["RBC2024", "Table_RBC2024"],
  ["2024 losses", "Table_2024_losses"],
  ["r1c1", "Table_r1c1"],
  ["C", "Table_C"],
  ["true", "Table_true"],
  ["<>", "Table"],
])("the title %j gives the name %s", (title, name) => {
  expect(definedNameFor(title)).toBe(name);
});

test.each([
  ["Rates", ["rates", "Rates (2)"], "Rates (3)"],
  ["'A/B: [c]?'", [], "A B c"],
  ["History", [], "History (2)"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  ["???", [], "Sheet"],
])("the sheet %j beside %j is %j", (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

describe("a table's record", () => {
  const RECORD = {
    origin: "imported",
    name: "Rates",
    date: "2025",
    title: "A | B",
    source: "C:\\",
  };
  // Workbooks hold this text, so every later release must read it.
  const VERSION_1 = "Ogive table 1 | imported | Rates | 2025 | A \\| B | C:\\\\";

  test("is written and read in the form of version 1", () => {
    expect(writeTableRecord(RECORD)).toBe(VERSION_1);
    expect(readTableRecord(VERSION_1)).toEqual(RECORD);
  });

  test("is still read when a later version has added fields", () => {
    expect(readTableRecord(`${VERSION_1.replace("1", "2")} | more`)).toEqual(RECORD);
  });

  test("fits a name's comment, and loses the source's end first", () => {
    const comment = writeTableRecord({ ...RECORD, source: "|".repeat(500) });
    expect(comment.length).toBeLessThanOrEqual(255);
    expect(readTableRecord(comment)).toEqual({
      ...RECORD,
      source: expect.stringMatching(/^\|+…$/),
    });
  });

  test.each(["", "My own comment", "Ogive table 1 | other | x"])(
    "is not found in %j",
    (comment) => {
      expect(readTableRecord(comment)).toBeUndefined();
    },
  );
});
