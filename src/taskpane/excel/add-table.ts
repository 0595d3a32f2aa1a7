import type { Area } from "../../catalog/plan/sheet-plan";
import { rangeOf } from "./ranges";
import { inWorkbook } from "./session";

/** Makes an Excel table of cells that have a header. Excel gives it a free name. `formula` fills its one row. */
export function addTable(sheetId: string, area: Area, formula: string): Promise<void> {
  const add = async (context: Excel.RequestContext) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    context.workbook.tables.add(rangeOf(sheet, area), true);
    sheet.getRangeByIndexes(area.row + 1, area.column, 1, 1).formulas = [[formula]];
    await context.sync();
  };
  return inWorkbook(add, { patient: true });
}
