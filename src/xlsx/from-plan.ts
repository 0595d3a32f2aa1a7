import { positions } from "../catalog/plan/address";
import { ROLE_STYLES } from "../catalog/plan/role-styles";
import { isFormula, type Position, type SheetPlan, type Style } from "../catalog/plan/sheet-plan";
import { CellMap } from "./cell-map";
import { absoluteReference } from "./formula/references";
import { type Cell, type DefinedName, type Sheet } from "./workbook";

/** A plan as a sheet named `plan.sheetName`, and its names. No formula has a value yet. */
export function fromPlan(plan: SheetPlan) {
  const cells = planCells(plan);
  for (const { row, column, role, format, align } of finalStyles(plan.styles).inOrder()) {
    const style = { ...(role && ROLE_STYLES[role]), format, align };
    cells.set({ row, column, value: null, ...cells.get({ row, column }), style });
  }
  const sheet: Sheet = {
    name: plan.sheetName,
    cells: cells.inOrder(),
    columns: plan.columnWidths.map((size, first) => ({ first, count: 1, size })),
    rows: plan.rowHeights.map(({ row, points }) => ({ first: row, count: 1, size: points })),
    merges: plan.merges,
    charts: plan.charts,
    hideGridlines: true,
    printOnePageWide: true,
  };
  const names: DefinedName[] = plan.names.map(({ name, area, scope, comment }) => ({
    name,
    formula: `=${absoluteReference(sheet.name, area)}`,
    sheet: scope === "sheet" ? sheet.name : undefined,
    comment,
  }));
  return { sheet, names };
}

function planCells({ blocks }: SheetPlan): CellMap<Cell> {
  const cells = new CellMap<Cell>();
  for (const block of blocks) {
    block.cells.forEach((contents, down) =>
      contents.forEach((content, across) => {
        const position = { row: block.row + down, column: block.column + across };
        if (isFormula(content)) cells.set({ ...position, ...content, value: null });
        else if (content !== null) cells.set({ ...position, value: content });
      }),
    );
  }
  return cells;
}

function finalStyles(styles: readonly Style[]): CellMap<Position & Omit<Style, "area">> {
  const final = new CellMap<Position & Omit<Style, "area">>();
  for (const { area, ...style } of styles) {
    const given = Object.fromEntries(Object.entries(style).filter(([, value]) => value));
    for (const position of positions(area))
      final.set({ ...final.get(position), ...given, ...position });
  }
  return final;
}
