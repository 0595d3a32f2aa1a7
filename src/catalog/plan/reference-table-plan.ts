import type { ReferenceTable } from "../entries";
import type { SheetPlan, Value } from "./sheet-plan";
import { headerWidth, widthOf } from "./widths";
import { Sheet } from "./worksheet";

const LONGEST_SHEET_NAME = 31;
const WIDEST_COLUMN = 60;

class TableSheet extends Sheet {
  constructor({ name, title, source, date, summary, warning }: ReferenceTable) {
    const sheetName = name.slice(0, LONGEST_SHEET_NAME);
    super({ sheetName, title, source: `${source} Date: ${date}.`, summary, warning });
  }

  /** Written as one block, since an imported table can have a million rows. */
  addTable({ name, header, rows, formats }: ReferenceTable): void {
    const padded = (row: readonly Value[]) => header.map((_, column) => row[column] ?? null);
    this.gap();
    const range = this.take(1 + rows.length, header.length);
    this.canvas.write(range, [header, ...rows.map(padded)]);
    this.canvas.names.push({ name, area: range.area, scope: "workbook" });
    header.forEach((title, index) => {
      const format = formats[Math.min(index, formats.length - 1)];
      const cells = range.across(index);
      const isText =
        rows.every((row) => typeof row[index] !== "number") && typeof title !== "number";
      const align = isText || index === 0 ? "left" : "right";
      this.canvas.style(cells.at(0), { role: "header", align });
      if (rows.length > 0) this.canvas.style(cells.slice(1), { format, align });
      const width = rows.reduce(
        (most, row) => Math.max(most, widthOf(row[index] ?? null, format)),
        headerWidth(String(title ?? "")),
      );
      this.canvas.widen(cells.column, Math.min(width, WIDEST_COLUMN));
      this.canvas.wrap(cells.at(0).area, String(title ?? ""), false);
    });
  }
}

/** A sheet with the table under its source and date, as a range named for the whole workbook. */
export function referenceTablePlan(table: ReferenceTable): SheetPlan {
  const sheet = new TableSheet(table);
  for (const note of table.notes ?? []) sheet.note(note);
  sheet.addTable(table);
  return sheet.finish();
}
