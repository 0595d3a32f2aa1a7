import type { Chart } from "../../catalog/plan/sheet-plan";
import { CellMap } from "../cell-map";
import { NAMESPACES, PART_TYPES } from "../package/part-types";
import { listTag, tag } from "../package/xml";
import type { Sheet } from "../workbook";
import { chartXml } from "./chart";
import type { NewPackage } from "./package";

const node = (name: string, ...content: string[]) => tag(`xdr:${name}`, {}, ...content);

/** Adds the charts of the sheet at `sheetPath`, and returns the id of their drawing. */
export function addDrawing(file: NewPackage, sheet: Sheet, sheetPath: string, number: number) {
  if (!sheet.charts?.length) return undefined;
  const path = `xl/drawings/drawing${number}.xml`;
  const data = { sheet: sheet.name, cells: new CellMap(sheet.cells) };
  const anchors = sheet.charts.map((chart, index) => {
    const chartPath = `xl/charts/chart${number}_${index + 1}.xml`;
    return anchorXml(
      chart,
      index,
      file.add(path, chartPath, PART_TYPES.chart, chartXml(chart, data)),
    );
  });
  const namespaces = { "xmlns:xdr": NAMESPACES.xdr, "xmlns:a": NAMESPACES.a };
  return file.add(sheetPath, path, PART_TYPES.drawing, listTag("xdr:wsDr", anchors, namespaces));
}

function anchorXml({ area, title }: Chart, index: number, id: string): string {
  const corner = (name: string, row: number, column: number) =>
    node(
      name,
      node("col", `${column}`),
      node("colOff", "0"),
      node("row", `${row}`),
      node("rowOff", "0"),
    );
  const identity = tag("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: title });
  const chart = tag("c:chart", { "xmlns:c": NAMESPACES.c, "xmlns:r": NAMESPACES.r, "r:id": id });
  return node(
    "twoCellAnchor",
    corner("from", area.row, area.column),
    corner("to", area.row + area.rows, area.column + area.columns),
    node(
      "graphicFrame",
      node("nvGraphicFramePr", identity, node("cNvGraphicFramePr")),
      node("xfrm", tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
      tag("a:graphic", {}, tag("a:graphicData", { uri: NAMESPACES.c }, chart)),
    ),
    node("clientData"),
  );
}
