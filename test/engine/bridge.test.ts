import { loadAddIn } from "../../src/engine/load-add-in";
import { withWorkbook } from "../../src/engine/headless";
import { at, planOf, resultOf, withCells } from "./support";

const CELLS = { A1: 1, A3: "6%", B1: true, B2: "=1/0" };

test.each([
  ["=ECHO(1)", [[[1]], null, null]],
  ['=ECHO("1-2",,TRUE)', [[["1-2"]], null, [[true]]]],
  ["=ECHO(A1:A3,A2,B1)", [[[1], [null], ["6%"]], [[null]], [[true]]]],
  ["=ECHO_MANY(1)", [[[1]], []]],
  ["=ECHO_MANY(1,2,A1:B1)", [[[1]], [[[2]], [[1, true]]]]],
])("%s sends what Excel would", async (formula, expected) => {
  expect(JSON.parse(await resultOf(formula, CELLS))).toEqual(expected);
});

test("can send empty cells as 0, and still a skipped argument as null", async () => {
  const sent = await resultOf("=ECHO(A1:A2,,A2)", CELLS, { emptyAsZero: true });
  expect(JSON.parse(sent)).toEqual([[[1], [0]], null, [[0]]]);
});

test.each([
  ['=SAME("1-2")', "1-2"],
  ['=SAME("007")', "007"],
  ["=SAME(FALSE)", false],
  ["=LATER()", 42],
  ["=SUM(MAP({1,2},LAMBDA(x,x*LATER())))", 126],
  ["=ECHO(B1:B2)", { error: "#DIV/0!" }],
  ['=1+REFUSE("why not")', { error: "#VALUE!", message: "why not" }],
  ['=REFUSE("crash")', { error: "#VALUE!" }],
  ["=SAME(1,2)", { error: "#VALUE!", message: "SAME takes no more than 1 arguments" }],
])("%s gives %j", async (formula, expected) => {
  expect(await resultOf(formula, CELLS)).toEqual(expected);
});

test("a refusal inside a spill marks its own cell", () =>
  withCells({ A1: "=POSITIVE({1;-2})" }, (sheet) => {
    expect(sheet.values(at("A1:A2"))).toEqual([[1], [{ error: "#VALUE!", message: "bad -2" }]]);
  }));

test("a message does not outlive its refusal", () =>
  withCells({ A1: -1, B1: 1, C1: "=POSITIVE(A1)*B1" }, async (sheet, workbook) => {
    expect(sheet.value(at("C1")).message).toBe("bad -1");
    sheet.write(at("A1"), [[1, "text"]]);
    await workbook.calculate();
    expect(sheet.value(at("C1"))).toEqual({ error: "#VALUE!" });
  }));

test("runs the built add-in", () => {
  const plan = planOf({
    A1: '=RBCCOVARIANCE({"R0";"R1";"R2";"R3";"R4";"R5";"Rcat"},{10;30;40;0;0;0;0})',
  });
  return withWorkbook(loadAddIn("dist"), [plan], ({ sheets }) => {
    expect(sheets[0].value(at("A1"))).toBeCloseTo(60, 12);
  });
});
