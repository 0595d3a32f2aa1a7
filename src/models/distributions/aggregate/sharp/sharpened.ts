/**
 * For a total whose F has jumps or cusps that are too many, or too steep, for any grid to follow.
 *
 * A blurred F is smooth, so a grid holds it well. The blur changes F at y only through outcomes
 * that are very near y. Those that matter are found one by one, and what the blur took from each is
 * put back. What is still rough after that is the error.
 */
import { choose, clamp } from "../../../numerics/elementary";
import type { Slice } from "../atoms";
import type { ExactPart } from "../exact-part";
import type { Grid } from "../grid";
import type { Estimate, Ladder } from "../ladder";
import { survivalTolerance } from "../tolerances";
import { Masses, type Ramp, type Sharp } from "./blur";

/** Where the outcomes near an amount are looked for. */
export interface Neighbourhood {
  readonly y: number;
  /** That of the layer's moment that is wanted, or 0 for S. */
  readonly order: number;
  /** The grid's. */
  readonly step: number;
  /** The blur's width. */
  readonly width: number;
  /** How far to look on either side. */
  readonly reach: number;
  /** An error of S that is too small to matter. */
  readonly allowed: number;
}

interface Surroundings extends Neighbourhood {
  /** How far the grid's own sharing of the masses there may move S. */
  readonly moved: number;
}

/** The sharp outcomes near an amount, but for those of the exact part. */
export interface Found extends Sharp {
  /** How far from the truth its own share of S may be. */
  readonly doubt: number;
  /** The density that it accounts for. Absent if it leaves out nothing that could ripple. */
  readonly density?: number;
  /** About the largest mass that it leaves out, if that is known. */
  readonly largestLeft?: number;
}

export interface Finder {
  /** The size of the grid at each level of effort. */
  readonly sizes: readonly number[];
  /** Undefined if the work cannot be afforded. */
  find(where: Neighbourhood, level: number): Found | undefined;
}

/** The blur's width in steps of the grid. At the least, S is out by about this share of a mass nearby. */
const [FEWEST_STEPS, MOST_STEPS] = [5, 16];
const SHARE_MOVED = 3e-5;
/** What is left is tested against a blur this much wider, at these distances. Both are in widths. */
const WIDER = 1.5;
const OFFSETS = [-1.5, -1, -0.5, 0, 0.5, 1, 1.5];
const REACH = 11;
const SHORTEST_SEEN = 1.7;
/** A jump that was missed leaves an error this many times the most that the two blurs differ by. */
const ERROR_OF_GAP = 4.5;
/** Evenly spread masses take F no farther from its smooth course than this many of the largest. */
const GRAIN_OF_MASS = 3;
/** While the next level is cheap, it is worth a wider margin. */
const SHARES_OF_LIMIT = [0.15, 0.4];
/** Roughness changes a ramp by less than this many widths times what it does to the step. */
const AREA_OF_ERROR = 0.5;

export class Sharpened {
  constructor(
    private readonly exact: ExactPart,
    private readonly finder: Finder,
  ) {}

  /** `limitAt` gives the error that will do for a value. */
  survival(y: number, ladder: Ladder, limitAt: (value: number) => number): Estimate | undefined {
    const known = this.exact.sf(y);
    return this.refine(ladder, limitAt, (grid, level, before) => {
      const limit = limitAt(before?.value ?? known + grid.massAbove(y));
      const end = this.endAt(this.neighbourhood(y, 0, grid, limit), ladder, grid, level);
      if (!end) return undefined;
      const noise = grid.noiseAt(y) + ladder.frame.wrapped;
      return { value: known + grid.massAbove(y) + end.restored(0), error: end.error + noise };
    });
  }

  integral(slice: Slice, ladder: Ladder, limitAt: (value: number) => number): Estimate | undefined {
    const { from, to, anchor, order } = slice;
    const known = this.exact.integral(slice);
    return this.refine(ladder, limitAt, (grid, level) => {
      let [value, error] = [known + grid.stepIntegral(slice), 0];
      for (const y of from > 0 ? [from, to] : [to]) {
        const end = this.endAt(this.neighbourhood(y, order, grid, Infinity), ladder, grid, level);
        if (!end) return undefined;
        // About y, (x − anchor)^order is a sum of ramps.
        for (let power = 1, factorial = 1; power <= order; factorial *= ++power) {
          const weight = choose(order, power) * factorial * (y - anchor) ** (order - power);
          value += (y === to ? -weight : weight) * end.restored(power);
        }
        const near = Math.min(AREA_OF_ERROR * end.width, to - from);
        const slope = order * (Math.abs(y - anchor) + near) ** (order - 1);
        error += slope * (end.error * near + grid.noiseAt(y) * (to - from));
      }
      return { value, error };
    });
  }

  private refine(
    ladder: Ladder,
    limitAt: (value: number) => number,
    attempt: (grid: Grid, level: number, before?: Estimate) => Estimate | undefined,
  ): Estimate | undefined {
    let best: Estimate | undefined;
    for (const [level, size] of this.finder.sizes.entries()) {
      const grid = ladder.alone(size);
      const estimate = grid && attempt(grid, level, best);
      if (!estimate) break;
      if (!best || estimate.error < best.error) best = estimate;
      if (best.error <= limitAt(best.value) * (SHARES_OF_LIMIT[level] ?? 1)) break;
    }
    return best;
  }

  /** A grid moves a large mass a little too, so a blur that is to hide that must be wider. */
  private neighbourhood(y: number, order: number, grid: Grid, limit: number): Surroundings {
    const { masses } = grid.massesAround(y, 3 * MOST_STEPS * grid.step);
    const largest = masses.reduce((most, mass) => Math.max(most, Math.abs(mass)), 0);
    const allowed = Math.min(survivalTolerance(this.exact.sf(y) + grid.massAbove(y)), limit) / 300;
    const excess = (SHARE_MOVED * largest) / allowed;
    const steps = clamp(FEWEST_STEPS * excess ** (1 / 8), FEWEST_STEPS, MOST_STEPS);
    const width = steps * grid.step;
    const moved = SHARE_MOVED * largest * (FEWEST_STEPS / steps) ** 8;
    return { y, order, step: grid.step, width, reach: REACH * width, allowed, moved };
  }

  /** What to add to a ramp at y that is summed over the grid's own masses, and the error of S. */
  private endAt(where: Surroundings, { ripples }: Ladder, grid: Grid, level: number) {
    const { y, width, reach } = where;
    const found = this.finder.find(where, level);
    if (!found) return undefined;
    const { masses, distances } = grid.massesAround(y, reach);
    const onGrid = new Masses(distances, masses);
    const change = (ramp: Ramp) => found.lostBy(ramp) - onGrid.lostBy(ramp);
    const gaps = OFFSETS.map((widths) => {
      const [narrow, wide] = [1, WIDER].map((times) =>
        change({ power: 0, width: times * width, offset: widths * width }),
      );
      return Math.abs(wide - narrow);
    });
    // Neither blur shows a short ripple, but only what was not found can hide one.
    const density = Math.abs(onGrid.density(width));
    const unfound = Math.abs(density - (found.density ?? density));
    const hidden = ripples
      .filter(({ period }) => period < SHORTEST_SEEN * width)
      .reduce((sum, { size, period, isGrain }) => {
        const most = isGrain ? GRAIN_OF_MASS * (found.largestLeft ?? Infinity) : Infinity;
        return Math.hypot(sum, Math.min(size * density, (period * unfound) / 2, most));
      }, 0);
    return {
      width,
      restored: (power: number) => change({ power, width, offset: 0 }),
      error: ERROR_OF_GAP * Math.max(...gaps) + found.doubt + where.moved + hidden,
    };
  }
}
