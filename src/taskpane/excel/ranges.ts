import type { Area } from "../../catalog/plan/sheet-plan";

export function rangeOf(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns);
}

/** Some work to queue, and about how many bytes it adds to the request. */
export interface Step {
  readonly bytes: number;
  queue(sheet: Excel.Worksheet): void;
}
