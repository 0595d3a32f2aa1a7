import { parseArea } from "../../catalog/plan/address";
import type { Table } from "../formula/tables";
import { child, children, unescapeCellText } from "../package/xml";
import type { Source } from "./source";

export function readTables({ parts, sheets }: Source): Table[] {
  return sheets.flatMap(({ name: sheet, path }) =>
    (path ? parts.related(path, "table") : []).flatMap((tablePath) => {
      const table = parts.xml(tablePath);
      const { displayName = "", ref = "", headerRowCount, totalsRowCount } = table.attributes;
      const area = parseArea(ref);
      if (!area) return [];
      return {
        name: displayName,
        sheet,
        area,
        headerRows: Number(headerRowCount ?? 1),
        totalRows: Number(totalsRowCount ?? 0),
        columns: children(child(table, "tableColumns"), "tableColumn").map(({ attributes }) =>
          unescapeCellText(attributes.name ?? ""),
        ),
      };
    }),
  );
}
