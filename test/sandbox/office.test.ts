import { inExcel, loaded, withOffice } from "./support";

describe("is as strict as Excel", () => {
  const cell = (sheet) => sheet.getRange("A1");
  const set = (object, key, value) => (object[key] = value);

  test.each([
    ["a read with no load", "PropertyNotLoaded", (sheet) => sheet.name],
    ["a read before sync", "PropertyNotLoaded", (sheet) => sheet.load("name").name],
    [
      "a null test before sync",
      "PropertyNotLoaded",
      (s) => s.names.getItemOrNullObject("x").isNullObject,
    ],
    ["a wrong shape", "InvalidArgument", (s) => set(s.getRange("A1:B2"), "values", [[1, 2]])],
    ["a ragged array", "InvalidArgument", (s) => set(s.getRange("A1:B2"), "values", [[1, 2], [3]])],
    ["an empty range", "InvalidArgument", (sheet) => sheet.getRangeByIndexes(0, 0, 0, 1)],
    ["too long a text", "InvalidArgument", (s) => set(cell(s), "values", [["x".repeat(32_768)]])],
    [
      "a taken sheet name",
      "ItemAlreadyExists",
      (_, { workbook }) => workbook.worksheets.add("SHEET1"),
    ],
    ["a missing sheet", "ItemNotFound", (_, { workbook }) => workbook.worksheets.getItem("None")],
    [
      "a taken name",
      "ItemAlreadyExists",
      (s) => ["x_y", "X_Y"].map((name) => s.names.add(name, cell(s))),
    ],
    [
      "a use of a null object",
      "InvalidObjectPath",
      (s) => s.names.getItemOrNullObject("x").delete(),
    ],
    ["a member that it lacks", "NotImplemented", (sheet) => sheet.pivotTables],
    [
      "a request over 5 MB",
      "RequestPayloadSizeLimitExceeded",
      (sheet) => set(sheet.getRange("A1:A100"), "values", Array(100).fill(["€".repeat(18_000)])),
    ],
  ])("%s is %s", (_title, code, work) => expect(inExcel(work)).rejects.toMatchObject({ code }));

  test.each(["a/b", "'a", "a'", "History", "", "x".repeat(32)])("no sheet is named %j", (name) =>
    expect(inExcel((_, { workbook }) => workbook.worksheets.add(name))).rejects.toThrow("named"),
  );

  test.each(["RBC2024", "a b", "1st", "R1C1", "c"])("%j is no name", (name) =>
    expect(inExcel((sheet) => sheet.names.add(name, cell(sheet)))).rejects.toThrow("be a name"),
  );

  test("a member of a newer requirement set throws", () =>
    inExcel(
      (sheet) => {
        const { requirements } = Office.context;
        expect(
          ["1.9", "1.12"].map((each) => requirements.isSetSupported("ExcelApi", each)),
        ).toEqual([true, false]);
        expect(() => cell(sheet).getSpillingToRangeOrNullObject).toThrow("needs ExcelApi 1.12");
      },
      { excelApi: "1.11" },
    ));
});

test.each([
  ["007", 7],
  ["6%", 0.06],
  ["2018-12-31", 43_465],
  ["true", true],
  ["=1+1", 2],
  ["-2*3", -6],
  ["plain", "plain"],
  ["'007", "007"],
  ["'=1+1", "=1+1"],
  ["''a", "'a"],
  ["", ""],
  [null, "before"],
])("writing %j leaves %j", (written, expected) =>
  inExcel(async (sheet) => {
    const range = sheet.getRange("A1");
    range.values = [["before"]];
    range.values = [[written]];
    expect(await loaded(range, "values")).toEqual([[expected]]);
  }),
);

test("a spill has values everywhere, and its formula in the first cell alone", () =>
  inExcel(async (sheet) => {
    sheet.getRange("B2").formulas = [["=THIRDS(2)"]];
    const spill = sheet.getRange("B2").getSpillingToRangeOrNullObject();
    expect(await loaded(spill, "address")).toBe("Sheet1!B2:B3");
    expect(await loaded(spill, "values")).toEqual([[1 / 3], [1 + 1 / 3]]);
    expect(await loaded(spill, "formulas")).toEqual([["=THIRDS(2)"], [""]]);
  }));

describe("conditions", () => {
  test("formulas are #BUSY! for a while", () =>
    inExcel(
      async (sheet, _, host) => {
        const range = sheet.getRange("A1:A2");
        range.formulas = [["=SAME({1;2})"], [null]];
        expect(await loaded(range, "values")).toEqual([["#BUSY!"], [""]]);
        host.impose({ busyMilliseconds: 0 });
        expect(await loaded(range, "values")).toEqual([[1], [2]]);
      },
      { busyMilliseconds: 60_000 },
    ));

  test("manual calculation waits to be asked", () =>
    inExcel(async (sheet, _, host) => {
      const range = sheet.getRange("A1:B1");
      range.formulas = [[1, "=A1*2"]];
      expect(await loaded(range, "values")).toEqual([[1, 2]]);
      host.impose({ calculatesManually: true });
      range.values = [[5, null]];
      expect(await loaded(range, "values")).toEqual([[5, 2]]);
      sheet.calculate(true);
      expect(await loaded(range, "values")).toEqual([[5, 10]]);
    }));

  test("empty cells can be sent as 0", () =>
    inExcel(
      async (sheet) => {
        sheet.getRange("A1").formulas = [["=ECHO(B1)"]];
        expect(await loaded(sheet.getRange("A1"), "values")).toEqual([["[[[0]],null,null]"]]);
      },
      { emptyAsZero: true },
    ));

  test.each([
    [{ isProtected: true }, "AccessDenied"],
    [{ isEditing: true }, "InvalidOperationInCellEditMode"],
  ])("under %j, adding a sheet is %s", (conditions, code) => {
    const adding = inExcel((_, { workbook }) => workbook.worksheets.add("New"), conditions);
    return expect(adding).rejects.toMatchObject({ code });
  });

  test("a patient batch waits for the edit to end", () =>
    withOffice(
      async (host) => {
        const add = async ({ workbook }) => workbook.worksheets.add("New");
        const adding = Excel.run({ delayForCellEdit: true }, add);
        await new Promise((resume) => setTimeout(resume, 100));
        expect(host.session.workbook.sheets).toHaveLength(1);
        host.impose({ isEditing: false });
        await adding;
        expect(host.session.workbook.sheets).toHaveLength(2);
      },
      { isEditing: true },
    ));

  test("a request that fails halfway leaves its first half done", () =>
    inExcel(async (_, context, host) => {
      await context.sync();
      host.impose({ failingRequest: 1 });
      for (const name of "ABCD") context.workbook.worksheets.add(name);
      await expect(context.sync()).rejects.toMatchObject({ code: "GeneralException" });
      expect(host.session.workbook.sheets.map(({ name }) => name)).toEqual(["Sheet1", "A", "B"]);
    }));
});
