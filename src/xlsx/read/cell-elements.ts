/** Walks the cells of a sheet's XML, giving each its position and its own formula. */
import { cellAddress, parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../../catalog/plan/address";
import type { Position } from "../../catalog/plan/sheet-plan";
import { moveFormula } from "../formula/references";
import type { Parts } from "../package/parts";
import { child, children, type Element } from "../package/xml";
import { damaged } from "../package/zip";

export interface CellElement extends Position {
  readonly element: Element;
  /** In its saved form. A shared formula is written out for this cell. */
  readonly formula?: string;
}

export interface SheetVisitor {
  cell(cell: CellElement): void;
  row?(row: number, element: Element): void;
}

/** Returns the sheet's XML without its rows. Cells that share a formula may come out of order. */
export function visitCells(parts: Parts, path: string, visitor: SheetVisitor): Element {
  const masters = new Map<string | undefined, Required<CellElement>>();
  const waiting: CellElement[] = [];
  let row = -1;

  function visitShared(cell: CellElement): boolean {
    const master = masters.get(child(cell.element, "f")?.attributes.si);
    if (!master) return false;
    const formula = moveFormula(master.formula, cell.row - master.row, cell.column - master.column);
    visitor.cell({ ...cell, formula });
    return true;
  }

  function visit(cell: CellElement): void {
    const saved = child(cell.element, "f");
    const formula = saved?.text.trim().replace(/^=/, "");
    const isShared = saved?.attributes.t === "shared";
    if (formula) {
      if (isShared) masters.set(saved.attributes.si, { ...cell, formula });
      visitor.cell({ ...cell, formula });
    } else if (!isShared) visitor.cell(cell);
    else if (!visitShared(cell)) waiting.push(cell);
  }

  const root = parts.xml(path, (element) => {
    if (element.name !== "row" || element.text.trim() !== "") return false;
    row = element.attributes.r ? Number(element.attributes.r) - 1 : row + 1;
    visitor.row?.(row, element);
    let position: Position = { row, column: -1 };
    for (const cell of children(element, "c")) {
      position = positionOf(cell, position, path);
      visit({ row: position.row, column: position.column, element: cell });
    }
    return true;
  });
  const orphan = waiting.find((cell) => !visitShared(cell));
  if (orphan) throw damaged(`the formula of ${cellAddress(orphan)} in ${path} is missing`);
  return root;
}

/** A cell without an address follows the one before it. */
function positionOf({ attributes }: Element, previous: Position, path: string): Position {
  const position = attributes.r
    ? parseArea(attributes.r)
    : { row: previous.row, column: previous.column + 1 };
  if (
    position &&
    position.row >= 0 &&
    position.row < SHEET_ROWS &&
    position.column < SHEET_COLUMNS
  ) {
    return position;
  }
  throw damaged(`a cell in ${path} lies off the sheet`);
}
