/** A plan's chart, drawn by uPlot much as Excel would draw it. */
import uPlot from "uplot";
import { positions } from "../../catalog/plan/address";
import { SERIES_COLORS } from "../../catalog/plan/role-styles";
import type { Area, Axis, Chart } from "../../catalog/plan/sheet-plan";
import { displayText } from "../../engine/cells";
import type { Sheet } from "../../engine/sheet";

type Numbers = (number | null)[];

export interface ChartData {
  readonly x: number[];
  readonly series: Numbers[];
  /** The text of each x, where they are categories. */
  readonly categories?: string[];
  /** An axis with no format of its own takes that of its first cell. */
  readonly formats: { readonly x: string; readonly y: string };
}

const FONT = '12px "Segoe UI", Arial, sans-serif';
const CHARACTER_PIXELS = 7;
const BARS_SHARE = 0.7;

export function readChart(chart: Chart, sheet: Sheet): ChartData {
  const numbers = (area: Area, { logarithmic }: Axis): Numbers =>
    [...positions(area)].map((cell) => {
      const value = sheet.value(cell);
      return typeof value === "number" && (value > 0 || !logarithmic) ? value : null;
    });
  const formats = {
    x: chart.xAxis.format ?? sheet.format(chart.x),
    y: chart.yAxis.format ?? sheet.format(chart.series[0]?.values ?? chart.x),
  };
  const series = chart.series.map(({ values }) => numbers(values, chart.yAxis));
  if (chart.type !== "curve" && chart.type !== "points") {
    const categories = [...positions(chart.x)].map((at) => displayText(sheet.value(at), formats.x));
    const heights = chart.type === "stackedColumn" ? stacked(series) : series;
    return { x: [...categories.keys()], series: heights, categories, formats };
  }
  // uPlot needs x in order.
  const points = numbers(chart.x, chart.xAxis)
    .flatMap((x, index) => (x === null ? [] : { x, index }))
    .sort((a, b) => a.x - b.x);
  return {
    x: points.map(({ x }) => x),
    series: series.map((values) => points.map(({ index }) => values[index] ?? null)),
    formats,
  };
}

/** The far end of each bar. Gains stack upwards and losses downwards. */
function stacked(series: readonly Numbers[]): Numbers[] {
  const [above, below]: number[][] = [[], []];
  return series.map((values) =>
    values.map((value, index) => {
      const ends = (value ?? 0) < 0 ? below : above;
      return (ends[index] = (ends[index] ?? 0) + (value ?? 0));
    }),
  );
}

export function drawChart(
  parent: HTMLElement,
  chart: Chart,
  data: ChartData,
  { width, height }: { width: number; height: number },
) {
  const figure = Object.assign(document.createElement("figure"), { className: "chart" });
  const caption = Object.assign(document.createElement("figcaption"), { textContent: chart.title });
  Object.assign(figure.style, { width: `${width}px`, height: `${height}px` });
  figure.append(caption);
  parent.append(figure);

  // Stacked bars all rise from 0, so the tallest is painted first.
  const order = [...chart.series.keys()];
  if (chart.type === "stackedColumn") order.reverse();
  const options: uPlot.Options = {
    width: width - 8,
    height,
    cursor: { show: false },
    legend: { show: order.length > 1, live: false },
    scales: scalesOf(chart, data),
    axes: [xAxisOf(chart, data), yAxisOf(chart, data)],
    series: [{}, ...order.map((index) => seriesOf(chart, index))],
  };
  const plot = new uPlot(options, [data.x, ...order.map((index) => data.series[index])], figure);
  const legend = figure.querySelector<HTMLElement>(".u-legend")?.offsetHeight ?? 0;
  plot.setSize({ width: options.width, height: height - caption.offsetHeight - legend - 8 });
  return {
    figure,
    remove() {
      plot.destroy();
      figure.remove();
    },
  };
}

function scalesOf({ type, xAxis, yAxis }: Chart, { categories }: ChartData): uPlot.Scales {
  const x: uPlot.Scale = { time: false, distr: xAxis.logarithmic && !categories ? 3 : 1 };
  const y: uPlot.Scale = { distr: yAxis.logarithmic ? 3 : 1 };
  if (categories) x.range = [-0.5, categories.length - 0.5];
  if (type === "points" && !xAxis.logarithmic) {
    x.range = (_plot, least, most) => [least - (most - least) / 25, most + (most - least) / 25];
  }
  if ((type === "column" || type === "stackedColumn") && !yAxis.logarithmic) {
    y.range = (_plot, least, most) => [1.05 * Math.min(least, 0), 1.05 * Math.max(most, 0)];
  }
  return { x, y };
}

function axisOf({ title }: Axis, format: string): uPlot.Axis {
  return {
    ...(title && { label: title }),
    font: FONT,
    labelFont: FONT,
    labelSize: 20,
    stroke: "#595959",
    grid: { stroke: "#E6E6E6", width: 1 },
    ticks: { show: false },
    values: (_plot, ticks) => ticks.map((tick) => displayText(tick, format)),
  };
}

function widest(labels: readonly (string | null)[] | null): number {
  return (
    (labels ?? []).reduce((most, label) => Math.max(most, label?.length ?? 0), 0) * CHARACTER_PIXELS
  );
}

function xAxisOf({ xAxis }: Chart, { x, categories, formats }: ChartData): uPlot.Axis {
  const axis = { ...axisOf(xAxis, formats.x), size: 26 };
  if (!categories) return { ...axis, space: widest([displayText(x.at(-1) ?? 0, formats.x)]) + 36 };
  return {
    ...axis,
    grid: { show: false },
    splits(plot) {
      const room = plot.bbox.width / uPlot.pxRatio / x.length;
      const step = Math.ceil((widest(categories) + 4) / room);
      return x.filter((index) => index % step === 0);
    },
    values: (_plot, ticks) => ticks.map((tick) => categories[tick]),
  };
}

function yAxisOf({ yAxis }: Chart, { formats }: ChartData): uPlot.Axis {
  return { ...axisOf(yAxis, formats.y), size: (_plot, labels) => widest(labels) + 14 };
}

function seriesOf({ type, series }: Chart, index: number): uPlot.Series {
  const color = SERIES_COLORS[index % SERIES_COLORS.length];
  const line = { label: series[index].name, stroke: color, width: 2, points: { show: false } };
  if (type === "line" || type === "curve") return line;
  if (type === "points") {
    return { ...line, paths: () => null, points: { show: true, size: 6, fill: color } };
  }
  const [place, places] = type === "column" ? [index, series.length] : [0, 1];
  const share = BARS_SHARE / places;
  const left = (x: number) => x - BARS_SHARE / 2 + place * share;
  const paths = uPlot.paths.bars?.({
    disp: {
      x0: { unit: 1, values: (plot) => Array.from(plot.data[0], left) },
      size: { unit: 1, values: () => [share] },
    },
  });
  return { ...line, paths, fill: color, width: 0 };
}
