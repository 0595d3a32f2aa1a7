import type { Area } from "../../catalog/plan/sheet-plan";
import { rangeOf } from "./ranges";
import { inWorkbook } from "./session";

/** Makes an Excel table of cells that have a header. Excel gives it a free name. */
export function addTable(sheetId: string, area: Area): Promise<void> {
  const add = async (context: Excel.RequestContext) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    context.workbook.tables.add(rangeOf(sheet, area), true);
    await context.sync();
  };
  return inWorkbook(add, { patient: true });
}
