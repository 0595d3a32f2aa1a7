import { at, planOf, withCells, withPlans } from "./support";

test("reads a spill with every digit, and as its format shows it", () => {
  const styles = [{ area: at("A1:A3"), format: "0.00%" }];
  return withPlans([{ ...planOf({ A1: "=THIRDS(3)" }), styles }], (sheet) => {
    expect(sheet.spill(at("A1"))).toEqual(at("A1:A3"));
    expect(sheet.value(at("A3"))).toBe(2 + 1 / 3);
    expect(sheet.text(at("A3"))).toBe("233.33%");
  });
});

test.each(["007", "1-2", "=1+1", "#N/A", "TRUE", "6%", "'quoted"])("keeps %s as text", (text) =>
  withCells({ B1: "=ISTEXT(A1)", C1: "=A1" }, async (sheet, workbook) => {
    sheet.set(at("A1"), text);
    await workbook.calculate();
    expect(sheet.values(at("A1:C1"))).toEqual([[text, true, text]]);
  }),
);

test("settles a long chain of spills that read each other's cells", () => {
  const cells = {
    ...{ A1: "=SEQUENCE(2,1,B2)", B1: "=SEQUENCE(2,1,C2)", C1: "=SEQUENCE(2,1,D2)" },
    ...{ D1: "=SEQUENCE(2,1,E2)", E1: "=SEQUENCE(2,1,F2)", F1: "=SEQUENCE(2,1,G1)", G1: 10 },
  };
  return withCells(cells, async (sheet, workbook) => {
    expect(sheet.value(at("A2"))).toBe(16);
    sheet.set(at("G1"), 20);
    await workbook.calculate();
    expect(sheet.value(at("A2"))).toBe(26);
  });
});

test("two sheets from one plan keep their own names", () => {
  const plan = (sheetName, rate) => ({
    ...planOf({ A1: rate, B1: "=Interest*2" }, sheetName),
    names: [{ name: "Interest", area: at("A1"), scope: "sheet" }],
  });
  return withPlans([plan("First one", 1)], async (first, workbook) => {
    const second = workbook.addSheet(plan("Brown's (2)", 5));
    await workbook.calculate();
    expect([first.value(at("B1")), second.value(at("B1"))]).toEqual([2, 10]);
    second.set(at("A1"), 7);
    await workbook.calculate();
    expect([first.value(at("B1")), second.value(at("B1"))]).toEqual([2, 14]);
  });
});

test("a name defined late mends the formulas that wait for it", () =>
  withCells({ A1: "=Load*2" }, async (sheet, workbook) => {
    expect(sheet.value(at("A1"))).toEqual({ error: "#NAME?" });
    workbook.defineName({ name: "Load", formula: "=1+2" });
    await workbook.calculate();
    expect(sheet.value(at("A1"))).toBe(6);
  }));

test("a sheet grows to take what is written", () =>
  withCells({ A1: "=SUM(B:B)" }, async (sheet, workbook) => {
    sheet.set(at("B50000"), 4);
    await workbook.calculate();
    expect(sheet.value(at("A1"))).toBe(4);
    expect(sheet.usedArea()).toEqual(at("A1:B50000"));
  }));
