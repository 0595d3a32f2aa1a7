import { readFileSync } from "node:fs";
import { parseArea } from "../../src/catalog/plan/address";
import { CENTRALLY_DEPLOYED, writeWorkbook } from "../../src/xlsx";
import { byAddress, functions, partsOf, read, sheetOf } from "./support";

const write = (sheets, more = {}, options = {}) =>
  writeWorkbook({ sheets, names: [], ...more }, { functions, ...options });

const live = sheetOf("Data", {
  "B2:B3": ["=RAC_LAYER(A1,D1#)", 1640],
  B3: "n/a",
  C2: ['=DIST("x")', "a<b"],
  D2: ["=SUM(B2:B3)", 1640],
});

test("add-in formulas have the form in which Excel saves them", () => {
  const parts = partsOf(write([live]));
  const sheet = parts["xl/worksheets/sheet1.xml"];
  expect(sheet).toContain(
    '<c r="B2" cm="1"><f t="array" ref="B2:B3">_xldudf_RAC_LAYER(A1,_xlfn.ANCHORARRAY(D1))</f><v>1640</v></c>',
  );
  expect(sheet).toContain(
    '<c r="C2" t="str" cm="1"><f t="array" ref="C2">_xldudf_DIST("x")</f><v>a&lt;b</v></c>',
  );
  expect(sheet).toContain('<c r="D2"><f>SUM(B2:B3)</f><v>1640</v></c>');
  expect(sheet).toContain('<c r="B3" t="str"><v>n/a</v></c>');
  expect(parts["xl/metadata.xml"]).toContain('fDynamic="1"');
  expect(parts["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
});

test("the workbook names the manifest's id, its store and each function", () => {
  const [, id] = /<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"));
  const extension = (options) =>
    partsOf(write([live], {}, options))["xl/webextensions/webextension1.xml"];
  expect(extension({})).toContain(
    `<we:reference id="${id}" version="${OGIVE_VERSION}.0" store="developer" storeType="Registry"/>`,
  );
  expect(extension({ store: CENTRALLY_DEPLOYED })).toContain(
    'store="EXCatalog" storeType="EXCatalog"',
  );
  expect(extension({}).match(/_xldudf_\w+/g)).toEqual(["_xldudf_DIST", "_xldudf_RAC_LAYER"]);
});

test("a workbook without add-in formulas does not ask for the add-in", () => {
  const paths = Object.keys(partsOf(write([sheetOf("Data", { A1: ['="DIST(1)"', "DIST(1)"] })])));
  expect(paths.filter((path) => /webextension|custom/.test(path))).toEqual([]);
});

test("text stays text, and numbers keep every digit", () => {
  const texts = ["=1+1", " 007 ", "<a>&\"'", "_x0041_", "bell\u0007\r\n", "#N/A", "😀", "\ud800"];
  const values = [...texts, 0.1 + 0.2, 1e-300, -1.7976931348623157e308, true, { error: "#N/A" }];
  const cells = Object.fromEntries(values.map((value, index) => [`A${index + 1}`, value]));
  expect(byAddress(read(write([sheetOf("Data", cells)])).sheets[0])).toEqual(cells);
});

test("all that the model holds comes back", () => {
  const style = {
    format: '"<"0.0%',
    bold: true,
    underline: true,
    fontSize: 9,
    color: "#112233",
    fill: "#FFF9E5",
    borderLeft: "#000000",
    align: "center",
    verticalAlign: "top",
    wrap: true,
  };
  const sheet = {
    name: "Bob's <2>",
    cells: [
      { row: 0, column: 0, value: null, style },
      {
        row: 1,
        column: 0,
        value: 3,
        formula: "=SUM(C1:C2*2)",
        spill: { rows: 1, columns: 1 },
        fixedArray: true,
      },
    ],
    columns: [{ first: 1, count: 2, size: 12.5, hidden: true }],
    rows: [{ first: 4, count: 1, size: 30, hidden: false }],
    merges: [parseArea("A1:B1")],
    links: [{ row: 0, column: 0, target: "Data!A1" }],
    frozen: { rows: 1, columns: 0 },
    hidden: true,
    hideGridlines: true,
  };
  const names = [
    {
      name: "Mean",
      formula: "=DIST_MEAN(Data!$C$2)",
      sheet: sheet.name,
      comment: 'a "b"\nc',
      hidden: true,
    },
  ];
  const workbook = read(
    write([sheet, live], { names, dateSystem: 1904, properties: { Client: "A & B" } }),
  );
  expect(workbook.sheets[0]).toEqual(sheet);
  expect(workbook).toMatchObject({
    names,
    dateSystem: 1904,
    properties: { Client: "A & B", "Ogive version": OGIVE_VERSION },
  });
});

test.each([
  ["line", "lineChart", "catAx"],
  ["stackedColumn", "barChart", "catAx"],
  ["curve", "scatterChart", "valAx"],
])("a %s chart is a native one, with its values", (type, element, axis) => {
  const chart = {
    type,
    title: "R & D",
    area: parseArea("D1:H9"),
    x: parseArea("A1:A2"),
    series: [{ name: "Paid", values: parseArea("B1:B2") }],
    xAxis: { title: "Year" },
    yAxis: { title: "", logarithmic: true },
  };
  const sheet = { ...sheetOf("My data", { A1: 1, A2: 2, B1: 70, B2: 90 }), charts: [chart] };
  const xml = partsOf(write([sheet]))["xl/charts/chart1_1.xml"];
  expect(xml).toContain(`</c:${element}><c:${axis}>`);
  expect(xml).toMatch(
    /<c:f>'My data'!\$B\$1:\$B\$2<\/c:f>.*<c:v>70<\/c:v>.*<c:v>90<\/c:v>.*<c:logBase val="10"\/>/,
  );
});

test.each(["a/b", "History", "'quoted", "x".repeat(32)])("the sheet name %s is refused", (name) => {
  expect(() => write([sheetOf(name, {})])).toThrow("Excel does not allow the sheet name");
});

test("a sheet that prints one page wide prints only its own columns", () => {
  expect(
    partsOf(write([{ ...live, merges: [parseArea("A9:F9")], printOnePageWide: true }]))[
      "xl/workbook.xml"
    ],
  ).toContain('<definedName name="_xlnm.Print_Area" localSheetId="0">Data!$A:$F</definedName>');
});
