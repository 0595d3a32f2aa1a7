/** The sheet of a values-only copy that says what was replaced. */
import { areaAddress } from "../../catalog/plan/address";
import type { Role, SheetPlan } from "../../catalog/plan/sheet-plan";
import { VERSION_PROPERTY } from "../add-in";
import { filledArea, type Workbook } from "../workbook";
import type { FreezePlan } from "./plan";

const COLUMN_WIDTHS = [30, 14, 100];

/** Every cell is text, the formulas too. `sheetName` is the name that it would like. */
export function recordPlan(workbook: Workbook, plan: FreezePlan, date: Date): SheetPlan {
  const version = workbook.properties?.[VERSION_PROPERTY];
  const lines: (readonly [Role, ...string[]])[] = [
    ["title", "Ogive formulas replaced by their values"],
    ["label", "The cells below will not change when their inputs do. All other formulas are live."],
    ["label", "Last calculated by", version ? `Ogive ${version}` : "Not recorded"],
    ["label", "Replaced by", `Ogive ${OGIVE_VERSION}`],
    ["label", "Replaced on", localDay(date)],
    ...plan.cautions.map((text) => ["label", "Caution", text] as const),
    ["label"],
    ["header", "Sheet", "Cells", "Formula"],
  ];
  const formulas = plan.replaced.map(({ sheet, cell, formula }) => [
    sheet,
    areaAddress(filledArea(cell)),
    formula,
  ]);
  const padded = (texts: string[]) => COLUMN_WIDTHS.map((_, column) => texts[column] ?? null);
  const cells = [...lines.map(([, ...texts]) => texts), ...formulas].map(padded);
  return {
    sheetName: "Replaced formulas",
    blocks: [{ row: 0, column: 0, cells }],
    styles: lines.flatMap(([role], row) =>
      role === "label" ? [] : { role, area: { row, column: 0, rows: 1, columns: 3 } },
    ),
    columnWidths: COLUMN_WIDTHS,
    rowHeights: [],
    merges: [],
    names: [],
    charts: [],
    printedFigures: [],
  };
}

function localDay(date: Date): string {
  const fields = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return fields.map((field) => String(field).padStart(2, "0")).join("-");
}
