import fc from "fast-check";
import { parseArea } from "../../src/catalog/plan/address";
import { markIntersections, needsArrayForm } from "../../src/xlsx/formula/arrays";
import { moveFormula, sheetOfPrefix, sheetPrefix } from "../../src/xlsx/formula/references";
import { toSavedForm, toTypedForm } from "../../src/xlsx/formula/saved-form";
import { withoutTables } from "../../src/xlsx/formula/tables";
import { parseTerms, writeTerms } from "../../src/xlsx/formula/terms";
import { tokenize } from "../../src/xlsx/formula/tokens";
import { functions } from "./support";

test.each([
  ['"DIST(A1) ""x"""', ["text"]],
  ["'DIST(A1)''s'!$A$1:B2", ["reference"]],
  ["Jan:Dec!A:A", ["reference"]],
  ["A1:Data!B2", ["reference", "symbol", "reference"]],
  ["[1]Data!A1", ["reference"]],
  ["Prämien!Größe", ["name"]],
  ["LOG10(1E5)", ["function", "symbol", "number", "symbol"]],
  ["ZZZ1+A1B+A1.x", ["name", "symbol", "name", "symbol", "name"]],
  ["$3:$5", ["reference"]],
  ["A1#/#DIV/0!", ["reference", "symbol", "symbol", "error"]],
  ["Claims[[#This Row],[Paid '[A1']]]", ["table"]],
])("%s is %j", (formula, kinds) => {
  expect(tokenize(formula).map(({ kind }) => kind)).toEqual(kinds);
});

test("any text at all is written back as it came", () => {
  const pieces = fc.constantFrom(
    ..."A1 $ : ! ' \" ( ) { } [ ] , ; # @ . F( é 😀 \n".split(" "),
    " ",
  );
  const formulas = fc.array(pieces, { maxLength: 14 }).map((all) => all.join(""));
  fc.assert(
    fc.property(formulas, (formula) => writeTerms(parseTerms(formula)) === formula),
    { seed: 1, numRuns: 2000 },
  );
  const deep = "(".repeat(8000);
  expect(writeTerms(parseTerms(deep))).toBe(deep);
});

// The saved forms are those of workbooks that Excel wrote, with our names.
test.each([
  ["=RAC_LAYER(A1,D1#)", "_xldudf_RAC_LAYER(A1,_xlfn.ANCHORARRAY(D1))"],
  ["=SUM('My sheet'!$D$1#)", "SUM(_xlfn.ANCHORARRAY('My sheet'!$D$1))"],
  ["=DIST(\"DIST(A1#)\")&'DIST('!A1", "_xldudf_DIST(\"DIST(A1#)\")&'DIST('!A1"],
  ["=NORM.S.DIST(1,TRUE)+NORMSDIST(1)", "_xlfn.NORM.S.DIST(1,TRUE)+NORMSDIST(1)"],
  ["=SORT(FILTER(A:A,B:B))", "_xlfn._xlws.SORT(_xlfn._xlws.FILTER(A:A,B:B))"],
  ["=@A:A+@INDEX(B:B,2)", "_xlfn.SINGLE(A:A)+_xlfn.SINGLE(INDEX(B:B,2))"],
  ["=LET(x, 2, y, x, x*y)+x", "_xlfn.LET(_xlpm.x, 2, _xlpm.y, _xlpm.x, _xlpm.x*_xlpm.y)+x"],
  ["=LAMBDA(f,a,f(a,b))", "_xlfn.LAMBDA(_xlpm.f,_xlpm.a,_xlpm.f(_xlpm.a,b))"],
  ["=_xldudf_OTHER_ADDIN(1)+_xlfn.NEWER(2)", "_xldudf_OTHER_ADDIN(1)+_xlfn.NEWER(2)"],
])("%s is saved as %s", (typed, saved) => {
  expect(toSavedForm(typed, functions)).toBe(saved);
  expect(toTypedForm(saved, functions)).toBe(typed);
});

test.each(["_xldudf_dist_mean(A1)", "_xldudf__DIST_MEAN(A1)", "_xludf.DIST_MEAN(A1)"])(
  "%s is ours",
  (saved) => {
    expect(toTypedForm(saved, functions)).toBe("=DIST_MEAN(A1)");
  },
);

test.each([
  ["A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"],
  ["SUM(A:A,1:$2,'A1'!Z9)&\"A1\"", "SUM(B:B,3:$2,'A1'!AA11)&\"A1\""],
  ["LOG10(XFD1)", "LOG10(A3)"],
])("%s, copied two down and one across, is %s", (formula, moved) => {
  expect(moveFormula(formula, 2, 1)).toBe(moved);
});

test.each([
  ["Inputs", "Inputs!"],
  ["Bob's 2", "'Bob''s 2'!"],
  ["RBC2024", "'RBC2024'!"],
  ["R1C1", "'R1C1'!"],
])("the sheet %s is written %s", (name, prefix) => {
  expect([sheetPrefix(name), sheetOfPrefix(prefix)]).toEqual([prefix, name]);
});

const isRangeName = (name) => name === "Losses";

test.each([
  ["=A1*Rate+SUM(A1:A9,Losses)", false],
  ["=VLOOKUP(A1,B:C,2)+SUMIFS(Losses,B:B,1)", false],
  ["=VLOOKUP(A1:A9,B:C,2)", true],
  ["=SUM(A1:A9*2)", true],
  ["=ABS(Losses)", true],
  ["=DIST_MEAN(A1)", true],
  ["=SEQUENCE(3)", true],
  ["=SUM(A1#)", true],
])("%s needs the array form: %s", (formula, needs) => {
  expect(needsArrayForm(formula, functions, isRangeName)).toBe(needs);
});

test.each([
  ["=(Losses+A:A)*SUM(B1:B9)", "=(@Losses+@A:A)*SUM(B1:B9)"],
  ["=A:A 2:2", "=A:A 2:2"],
])("the plain formula %s means %s", (plain, shown) => {
  expect(markIntersections(plain, isRangeName)).toBe(shown);
});

test.each([
  ["Claims", "Data!$B$3:$D$5"],
  ["claims[paid]", "Data!$C$3:$C$5"],
  ["Claims[[#This Row],[Paid]:['# open]]", "Data!$C$4:$D$4"],
  ["Claims[[#Headers],[#Data],[Year]]", "Data!$B$2:$B$5"],
  ["Claims[#Totals]", "Data!$B$6:$D$6"],
  ["Claims[Missing]", "Claims[Missing]"],
])("%s in row 4 is %s", (reference, cells) => {
  const columns = ["Year", "Paid", "# open"];
  const table = {
    name: "Claims",
    sheet: "Data",
    area: parseArea("B2:D6"),
    headerRows: 1,
    totalRows: 1,
    columns,
  };
  expect(withoutTables(reference, [table], 3)).toBe(cells);
});
