/** Writes a reference to a table, `Claims[[#This Row],[Paid]]`, as the cells that it stands for. */
import type { Area } from "../../catalog/plan/sheet-plan";
import { absoluteReference } from "./references";
import { replaceTokens } from "./tokens";

export interface Table {
  readonly name: string;
  readonly sheet: string;
  /** With its header and total rows. */
  readonly area: Area;
  readonly headerRows: number;
  readonly totalRows: number;
  readonly columns: readonly string[];
}

/** `formula` is as a file has it, which always names the table. `row` is the formula's own. */
export function withoutTables(formula: string, tables: readonly Table[], row?: number): string {
  if (tables.length === 0) return formula;
  return replaceTokens(formula, ({ kind, prefix, text }) => {
    if (prefix || (kind !== "table" && kind !== "name")) return undefined;
    const name = text.split("[")[0].toUpperCase();
    const table = tables.find((each) => each.name.toUpperCase() === name);
    const area = table && selectedArea(table, text.slice(name.length), row);
    return area && absoluteReference(table.sheet, area);
  });
}

function selectedArea(table: Table, selector: string, row?: number): Area | undefined {
  const items = [...selector.matchAll(/\[((?:'.|[^[\]'])+)\]/g)].map((match) => match[1]);
  const keywords = items.filter((item) => item.startsWith("#"));
  const names = table.columns.map((column) => column.toUpperCase());
  const columns = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => names.indexOf(item.replace(/'(.)/g, "$1").toUpperCase()));
  if (columns.length === 0) columns.push(0, table.area.columns - 1);
  const edges = (keywords.length > 0 ? keywords : ["#Data"]).flatMap((keyword) =>
    rowEdges(table, keyword, row),
  );
  const [top, left] = [Math.min(...edges), Math.min(...columns)];
  const rows = Math.max(...edges) - top;
  if (left < 0 || !(rows > 0)) return undefined;
  const width = Math.max(...columns) - left + 1;
  return { row: top, column: table.area.column + left, rows, columns: width };
}

/** The first row that a keyword selects, and the row after its last. */
function rowEdges({ area, headerRows, totalRows }: Table, keyword: string, row = NaN): number[] {
  const [top, end] = [area.row, area.row + area.rows];
  const [first, last] = [top + headerRows, end - totalRows];
  const edges: Record<string, number[]> = {
    "#ALL": [top, end],
    "#HEADERS": [top, first],
    "#DATA": [first, last],
    "#TOTALS": [last, end],
    "#THIS ROW": row >= first && row < last ? [row, row + 1] : [NaN],
  };
  return edges[keyword.toUpperCase()] ?? [NaN];
}
