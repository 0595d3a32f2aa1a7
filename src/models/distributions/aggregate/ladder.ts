/** Ever finer grids over one range of amounts. A question climbs until two rungs agree. */
import { Grid } from "./grid";
import { hiddenFrom, type Ripple } from "./ripple";
import type { Layout } from "./transform";

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

export interface Trial extends Estimate {
  /** The error to try for while grids are cheap, and the error to settle for after that. */
  readonly aim: number;
  readonly limit: number;
}

/** Where the grids of a ladder lie. */
export interface Frame {
  /** No total lies below. */
  readonly origin: number;
  /** The grids reach a little past origin + span. */
  readonly span: number;
  /** The length of the transform: a power of 2, and at least twice the span. */
  readonly period: number;
  /** The exponential tilt, per unit of amount. */
  readonly theta: number;
  readonly firstSize: number;
  /** A bound on what wrap-around adds to S, where that is not a negligible share of it. */
  readonly wrapped: number;
}

export interface GridSource {
  tiltedTails(layout: Layout): { tails: Float64Array; noise: number };
  /** Whether the question in hand may use a grid of this size, built or not, at so many times its cost. */
  affords(table: object, size: number, times?: number): boolean;
  retain(bytes: number): void;
}

export const SMALLEST_SIZE = 256;
export const LARGEST_CHEAP_SIZE = 2 ** 13;

export class Ladder {
  private readonly rungs: Grid[] = [];
  private readonly lone = new Map<number, { grid?: Grid }>();

  constructor(
    readonly frame: Frame,
    readonly ripples: readonly Ripple[],
    private readonly source: GridSource,
  ) {}

  /** The first rung whose error can be estimated. */
  get lowest(): Grid {
    return this.rung(1);
  }

  /** What the steps of the point masses' common unit add to the error of every grid. */
  unitErrorAt(y: number): number {
    const size = this.ripples.find(({ isUnit }) => isUnit)?.size ?? 0;
    return size * Math.abs(this.lowest.density(y));
  }

  /** The first trial that is good enough or, failing that, the last that can be afforded. */
  climb<T extends Trial>(attempt: (fine: Grid, coarse: Grid) => T, largest = Infinity): T {
    for (let level = 1; ; level++) {
      const fine = this.rung(level);
      const trial = attempt(fine, this.rungs[level - 1]);
      const { size } = fine.layout;
      const isGood = trial.error <= (size < LARGEST_CHEAP_SIZE ? trial.aim : trial.limit);
      // The rungs below a grid cost as much again.
      if (isGood || size >= largest || !this.source.affords(this, 2 * size, 2)) return trial;
    }
  }

  /** One grid, without those below it or an estimate of its error, if it can be afforded. */
  alone(least: number): Grid | undefined {
    const size = Math.max(least, this.frame.firstSize);
    const table = this.lone.get(size) ?? {};
    this.lone.set(size, table);
    if (!this.source.affords(table, size)) return undefined;
    return (table.grid ??=
      this.rungs.find(({ layout }) => layout.size === size) ?? this.build(size));
  }

  private rung(level: number): Grid {
    const { rungs } = this;
    while (rungs.length <= level) {
      rungs.push(this.build(this.frame.firstSize * 2 ** rungs.length, rungs.at(-1)));
    }
    return rungs[level];
  }

  private build(size: number, coarse?: Grid): Grid {
    const layout = layoutOf(this.frame, size);
    const { tails, noise } = this.source.tiltedTails(layout);
    const grid = new Grid(layout, tails, noise, coarse, hiddenFrom(this.ripples, layout.step));
    this.source.retain(grid.bytes);
    return grid;
  }
}

/** The origin and the end lie on the coarsest grid, and so on all. */
function layoutOf({ origin, span, period, theta }: Frame, size: number): Layout {
  const coarsest = period / SMALLEST_SIZE;
  const fineness = size / SMALLEST_SIZE;
  return {
    step: period / size,
    size,
    origin: (origin / coarsest) * fineness,
    cells: (Math.ceil(span / coarsest) + 20) * fineness,
    tilt: (theta * period) / size,
  };
}
