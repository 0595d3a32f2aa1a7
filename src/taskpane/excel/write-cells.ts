/** Writes a plan's values and formulas, in pieces that any host accepts. */
import { type Area, type Block, type Content, isFormula } from "../../catalog/plan/sheet-plan";
import { areaOfBlock, pieces } from "./areas";
import { rangeOf, type Step } from "./ranges";

/** Excel on the web takes 5 MB in a request. A request here holds two such pieces at most. */
export const PIECE_BYTES = 500_000;

/** The longest number, or a text's quotes and comma. */
const CELL_BYTES = 25;
/** JSON writes a control character as six, and UTF-8 no character as more than three. */
const CHARACTER_BYTES = 6;

/** Excel reads text as if it were typed, so an apostrophe keeps "=1+1", "1-2" and "007" as text. */
function asTyped(content: Content = null): string | number | boolean | null {
  if (isFormula(content)) return content.formula;
  if (typeof content !== "string") return content;
  return content === "" ? null : `'${content}`;
}

function cellsIn(block: Block, area: Area) {
  const [top, left] = [area.row - block.row, area.column - block.column];
  return block.cells
    .slice(top, top + area.rows)
    .map((line) => Array.from({ length: area.columns }, (_, at) => asTyped(line[left + at])));
}

function bytesIn(block: Block, area: Area): number {
  let bytes = area.rows * area.columns * CELL_BYTES;
  if (bytes > PIECE_BYTES) return bytes;
  for (const cell of cellsIn(block, area).flat()) {
    if (typeof cell === "string") bytes += cell.length * CHARACTER_BYTES;
  }
  return bytes;
}

export function cellSteps(block: Block): Step[] {
  return pieces(areaOfBlock(block), (area) => bytesIn(block, area), PIECE_BYTES).map((area) => ({
    bytes: bytesIn(block, area),
    queue(sheet) {
      rangeOf(sheet, area).formulas = cellsIn(block, area);
    },
  }));
}
