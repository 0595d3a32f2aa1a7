/** Reads cells back once Excel has finished with them. */
import type { Area, Value } from "../../catalog/plan/sheet-plan";
import type { Progress } from "../refusal";
import { rangeOf } from "./ranges";
import { inWorkbook } from "./session";

const PAUSE_MILLISECONDS = 400;
const PATIENCE_MILLISECONDS = 120_000;

/** What a cell shows while a custom function has yet to answer. */
function isPending(cell: Value): boolean {
  return cell === "#BUSY!" || cell === "#GETTING_DATA";
}

/**
 * The values of `area`, once no cell is pending and two readings in turn agree. After
 * two minutes it gives what there is.
 */
export function readSettled(sheetId: string, area: Area, progress: Progress): Promise<Value[][]> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  const poll = async (context: Excel.RequestContext) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    for (let previous = ""; ;) {
      const range = rangeOf(sheet, area).load("values");
      await context.sync();
      const rows: Value[][] = range.values;
      const [settled, reading] = [
        rows.filter((row) => !row.some(isPending)).length,
        JSON.stringify(rows),
      ];
      if ((settled === rows.length && reading === previous) || Date.now() > deadline) return rows;
      previous = reading;
      progress(settled / rows.length);
      await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    }
  };
  return inWorkbook(poll, { patient: true });
}
