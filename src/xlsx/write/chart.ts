/** A plan's chart as a native one, with the values that it shows saved in it. */
import { positions } from "../../catalog/plan/address";
import { SERIES_COLORS } from "../../catalog/plan/role-styles";
import type { Area, Axis, Chart } from "../../catalog/plan/sheet-plan";
import type { CellMap } from "../cell-map";
import { absoluteReference } from "../formula/references";
import { NAMESPACES } from "../package/part-types";
import { escapeXml, tag } from "../package/xml";
import { type Cell, valueText } from "../workbook";

export interface ChartData {
  readonly sheet: string;
  readonly cells: CellMap<Cell>;
}

const [X_AXIS, Y_AXIS] = [1, 2];
const [TEXT, RULE] = ["#404040", "#D9D9D9"];
const EMU_PER_POINT = 12_700;

const node = (name: string, ...content: string[]) => tag(`c:${name}`, {}, ...content);
const setting = (name: string, val: string | number) => tag(`c:${name}`, { val });
const solid = (hex: string) => tag("a:solidFill", {}, tag("a:srgbClr", { val: hex.slice(1) }));
const stroke = (hex: string, points: number) =>
  tag("a:ln", { w: points * EMU_PER_POINT }, solid(hex));
const isScatter = ({ type }: Chart) => type === "curve" || type === "points";

export function chartXml(chart: Chart, data: ChartData): string {
  const legend = node("legend", setting("legendPos", "b"), setting("overlay", 0));
  return tag(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.c, "xmlns:a": NAMESPACES.a },
    setting("roundedCorners", 0),
    node(
      "chart",
      title(chart.title, 12),
      setting("autoTitleDeleted", chart.title ? 0 : 1),
      node("plotArea", node("layout"), plot(chart, data), ...axes(chart)),
      chart.series.length > 1 ? legend : "",
      setting("plotVisOnly", 1),
      setting("dispBlanksAs", "gap"),
    ),
    node("spPr", solid("#FFFFFF"), stroke(RULE, 0.75)),
  );
}

function title(text: string, points: number, rotation?: number): string {
  if (!text) return "";
  const font = tag(
    "a:rPr",
    { lang: "en-US", sz: points * 100, b: points > 10 ? 1 : 0 },
    solid(TEXT),
  );
  const paragraph = tag("a:p", {}, tag("a:r", {}, font, tag("a:t", {}, escapeXml(text))));
  const body = tag("a:bodyPr", { rot: rotation, vert: "horz" });
  return node("title", node("tx", node("rich", body, paragraph)), setting("overlay", 0));
}

function plot(chart: Chart, data: ChartData): string {
  const series =
    setting("varyColors", 0) + chart.series.map((_, i) => seriesXml(chart, i, data)).join("");
  const ids = setting("axId", X_AXIS) + setting("axId", Y_AXIS);
  if (isScatter(chart))
    return node("scatterChart", setting("scatterStyle", "lineMarker"), series, ids);
  if (chart.type === "line") {
    return node("lineChart", setting("grouping", "standard"), series, setting("marker", 1), ids);
  }
  const isStacked = chart.type === "stackedColumn";
  return node(
    "barChart",
    setting("barDir", "col"),
    setting("grouping", isStacked ? "stacked" : "clustered"),
    series,
    setting("gapWidth", 80),
    setting("overlap", isStacked ? 100 : 0),
    ids,
  );
}

function seriesXml(chart: Chart, index: number, data: ChartData): string {
  const { name, values } = chart.series[index];
  const isBar = chart.type === "column" || chart.type === "stackedColumn";
  const color = SERIES_COLORS[index % SERIES_COLORS.length];
  const [x, y] = isScatter(chart) ? ["xVal", "yVal"] : ["cat", "val"];
  const hasLabels = [...positions(chart.x)].some(
    (at) => typeof data.cells.get(at)?.value === "string",
  );
  return node(
    "ser",
    setting("idx", index),
    setting("order", index),
    node("tx", node("v", escapeXml(name))),
    isBar ? node("spPr", solid(color)) + setting("invertIfNegative", 0) : lineLook(chart, color),
    node(x, source(chart.x, hasLabels && !isScatter(chart) ? "str" : "num", data)),
    node(y, source(values, "num", data)),
    isBar ? "" : setting("smooth", 0),
  );
}

function lineLook({ type }: Chart, color: string): string {
  if (type !== "points") {
    return node("spPr", stroke(color, 2)) + node("marker", setting("symbol", "none"));
  }
  const dot =
    setting("symbol", "circle") +
    setting("size", 6) +
    node("spPr", solid(color), stroke(color, 0.75));
  return node("spPr", tag("a:ln", {}, tag("a:noFill"))) + node("marker", dot);
}

function source(area: Area, kind: "num" | "str", { sheet, cells }: ChartData): string {
  const values = [...positions(area)].map((position) => cells.get(position)?.value ?? null);
  const points = values.map((value, idx) =>
    kind === "str" || typeof value === "number"
      ? tag("c:pt", { idx }, node("v", escapeXml(valueText(value))))
      : "",
  );
  const format = node("formatCode", escapeXml(cells.get(area)?.style?.format ?? "General"));
  return node(
    `${kind}Ref`,
    node("f", escapeXml(absoluteReference(sheet, area))),
    node(
      `${kind}Cache`,
      kind === "num" ? format : "",
      setting("ptCount", values.length),
      points.join(""),
    ),
  );
}

function axes(chart: Chart): string[] {
  const between = setting("crossBetween", isScatter(chart) ? "midCat" : "between");
  const x = axisXml(chart.xAxis, X_AXIS, chart.yAxis);
  return [
    isScatter(chart) ? node("valAx", x, between) : node("catAx", x, setting("auto", 0)),
    node("valAx", axisXml(chart.yAxis, Y_AXIS, chart.xAxis), between),
  ];
}

function axisXml(axis: Axis, id: number, other: Axis): string {
  const isUpright = id === Y_AXIS;
  const scale = axis.logarithmic ? setting("logBase", 10) : "";
  return [
    setting("axId", id),
    node("scaling", scale, setting("orientation", "minMax")),
    setting("delete", 0),
    setting("axPos", isUpright ? "l" : "b"),
    isUpright ? node("majorGridlines", node("spPr", stroke(RULE, 0.75))) : "",
    title(axis.title, 10, isUpright ? -5_400_000 : undefined),
    tag("c:numFmt", { formatCode: axis.format ?? "General", sourceLinked: axis.format ? 0 : 1 }),
    setting("majorTickMark", "out"),
    setting("minorTickMark", "none"),
    // At the edge, so that the labels stay clear of negative values.
    setting("tickLblPos", "low"),
    node("spPr", stroke("#A6A6A6", 0.75)),
    setting("crossAx", isUpright ? X_AXIS : Y_AXIS),
    setting("crosses", other.logarithmic ? "min" : "autoZero"),
  ].join("");
}
