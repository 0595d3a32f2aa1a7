import { positions } from "../../src/catalog/plan/address";
import { exhibit6a } from "../../src/catalog/rbc-covariance/exhibit-6";
import { loadAddIn } from "../../src/engine/load-add-in";
import { insertPlan } from "../../src/taskpane/excel/insert-plan";
import { at } from "../engine/support";
import { withOffice } from "./support";

const chart = {
  type: "curve",
  title: "Charges",
  area: at("L2:Q20"),
  x: at("C16:C22"),
  series: [{ name: "Adjusted", values: at("E16:E22") }],
  xAxis: { title: "Base", logarithmic: true },
  yAxis: { title: "Adjusted", format: "0" },
};

test("a plan that the pane writes through Office.js is the plan opened directly", () => {
  const plan = { ...exhibit6a.plan(), charts: [chart] };
  const look = (sheet, { row, column }) => {
    const { bl, it, cl, bg, ht, tb } = sheet.model.getCellStyle(row, column) ?? {};
    const size = [sheet.model.getRowHeight(row), sheet.model.getColumnWidth(column)];
    return { text: sheet.text({ row, column }), bl, it, cl, bg, ht, tb, size };
  };
  const compare = async ({ session }) => {
    const written = session.sheetById((await insertPlan(plan)).sheetId);
    const direct = session.workbook.addSheet({ ...plan, sheetName: "Direct" });
    await session.workbook.calculate();
    const cells = [...positions(direct.usedArea())];
    expect(cells.map((cell) => look(written, cell))).toEqual(
      cells.map((cell) => look(direct, cell)),
    );
    expect(written.model.getMergeData()).toEqual(direct.model.getMergeData());
    expect(session.chartsOn(written)).toEqual([{ sheetId: written.id, chart }]);
    expect(session.activeSheet.id).toBe(written.id);
  };
  return withOffice(compare, {}, loadAddIn("dist"));
});
