import type { Grid } from "../grid";
import type { PlacedChart, Session } from "../session";
import { drawChart, readChart } from "./draw-chart";

interface Drawn {
  readonly figure: HTMLElement;
  /** All that the drawing depends on. */
  readonly contents: string;
  remove(): void;
}

/** The active sheet's charts, laid over the cells that they cover. */
export class ChartLayer {
  private readonly layer = Object.assign(document.createElement("div"), { className: "charts" });
  private readonly drawn = new Map<PlacedChart, Drawn>();
  private isScheduled = false;

  constructor(
    private readonly grid: Grid,
    private readonly currentSession: () => Session,
  ) {}

  schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    requestAnimationFrame(() => {
      this.isScheduled = false;
      this.draw();
    });
  }

  private draw(): void {
    const session = this.currentSession();
    const sheet = session.activeSheet;
    const charts = session.chartsOn(sheet);
    for (const [placed, drawn] of this.drawn) {
      if (charts.includes(placed)) continue;
      drawn.remove();
      this.drawn.delete(placed);
    }
    const view = charts.length > 0 && this.grid.view(session.workbook);
    if (!view) return;
    const { canvas, corner, zoom } = view;
    if (this.layer.previousSibling !== canvas) canvas.after(this.layer);
    this.layer.style.clipPath = `inset(${corner.y}px 12px 12px ${corner.x}px)`;

    for (const placed of charts) {
      const box = view.boxOf(placed.chart.area);
      const size = { width: Math.round(box.width / zoom), height: Math.round(box.height / zoom) };
      const data = readChart(placed.chart, sheet);
      const contents = JSON.stringify([placed.chart, data, size]);
      let drawn = this.drawn.get(placed);
      if (drawn?.contents !== contents) {
        drawn?.remove();
        drawn = { ...drawChart(this.layer, placed.chart, data, size), contents };
        this.drawn.set(placed, drawn);
      }
      drawn.figure.style.transform = `translate(${box.x}px, ${box.y}px) scale(${zoom})`;
    }
  }
}
