/** One approximation to the survival function of a total, less its exact part. */
import type { Slice } from "./atoms";
import { applyTilt } from "./fourier";
import { applyRow, REACH, READ, READ_MOMENTS, READ_WIDTH, ROUGHNESS } from "./kernel";
import type { HiddenRipples } from "./ripple";
import type { Layout } from "./transform";

/** The polynomials of this many cells are kept, each in the slot that its number gives. */
const SLOTS = 64;
const shifted = new Float64Array(READ_WIDTH);
/** 1/(power + 1). */
const SHARES = Float64Array.from({ length: READ_WIDTH }, (_, power) => 1 / (power + 1));

export class Grid {
  readonly step: number;
  /** The density at the last `amountReaching`. */
  slopeReached = NaN;
  /** The cells kept below the origin, where the weights of small claims spill. */
  private readonly lead: number;
  /** Entry `cell` is the first tail sum that the cell reads. */
  private readonly tails: Float64Array;
  /** S at the start of each cell. */
  private readonly heights: Float64Array;
  /** At each second point, the largest gap nearby between this grid and one twice as coarse. */
  private readonly gaps: Float64Array;
  /** S across some cells, each followed by the number of its cell, plus 1. */
  private readonly polynomials = new Float64Array(SLOTS * (READ_WIDTH + 1));
  private upperAreas?: Float64Array;
  private totals?: Float64Array;

  constructor(
    readonly layout: Layout,
    tilted: Float64Array,
    private readonly tiltedNoise: number,
    coarse: Grid | undefined,
    private readonly hidden: HiddenRipples,
  ) {
    const { step, size, cells, tilt } = layout;
    this.step = step;
    this.lead = size / 16;
    const below = this.lead + REACH;
    this.tails = new Float64Array(below + cells + REACH);
    this.tails.set(tilted.subarray(size - below));
    this.tails.set(tilted.subarray(0, cells + REACH), below);
    applyTilt(this.tails, -tilt, -below);
    this.heights = new Float64Array(this.lead + cells);
    for (let cell = 0; cell < this.heights.length; cell++) {
      this.heights[cell] = applyRow(READ, 0, this.tails, cell);
    }
    this.gaps = coarse ? this.gapsFrom(coarse) : new Float64Array(0);
  }

  /**
   * Beside a jump two grids can be wrong alike, so the gap between them is not enough. A high
   * difference of the tail sums is about the size of any such jump, and nothing where S is smooth.
   */
  private gapsFrom(coarse: Grid): Float64Array {
    const { heights, tails } = this;
    const gaps = new Float64Array(coarse.heights.length);
    for (let point = 0; point < gaps.length; point++) {
      const cell = 2 * point;
      const jump = Math.max(
        Math.abs(applyRow(ROUGHNESS, 0, tails, cell)),
        Math.abs(applyRow(ROUGHNESS, 0, tails, cell + 1)),
      );
      const gap = Math.max(Math.abs(heights[cell] - coarse.heights[point]), jump);
      const end = Math.min(point + 1, gaps.length - 1);
      for (let near = Math.max(point - 1, 0); near <= end; near++) {
        if (!(gap <= gaps[near])) gaps[near] = gap < Infinity ? gap : Infinity;
      }
    }
    return gaps;
  }

  get bytes(): number {
    return 36 * this.tails.length + this.polynomials.byteLength;
  }

  private positionOf(y: number): number {
    return y / this.step - this.layout.origin + this.lead;
  }

  amountAt(position: number): number {
    return (position - this.lead + this.layout.origin) * this.step;
  }

  /**
   * The cell, from `lower` to `upper`, across which S falls to q. `known` is the exact
   * part's S, and must be the same function each time.
   */
  cellReaching(q: number, lower: number, upper: number, known: (y: number) => number): number {
    const totals = (this.totals ??= new Float64Array(this.heights.length).fill(NaN));
    let above = Math.ceil(this.positionOf(lower));
    let reached = Math.floor(this.positionOf(upper));
    while (reached - above > 1) {
      const middle = (above + reached) >>> 1;
      if (Number.isNaN(totals[middle]))
        totals[middle] = this.heights[middle] + known(this.amountAt(middle));
      if (totals[middle] > q) above = middle;
      else reached = middle;
    }
    return above;
  }

  /**
   * Where S falls to q, in a cell that `cellReaching` gave, by Newton's method. It sets
   * `slopeReached`. NaN unless S is nearly straight there, and the exact part's share of its fall
   * is under `slight`.
   */
  amountReaching(cell: number, q: number, slight: number): number {
    const { heights, totals = heights } = this;
    const fall = totals[cell] - totals[cell + 1];
    const known = totals[cell] - heights[cell];
    const knownFall = known - (totals[cell + 1] - heights[cell + 1]);
    let u = (totals[cell] - q) / fall;
    if (!(u > 0 && u <= 1 && knownFall <= slight * fall)) return NaN;
    const { polynomials } = this;
    const first = this.load(cell);
    for (let steps = 0; steps < 5; steps++) {
      let value = 0;
      let slope = 0;
      for (let power = READ_WIDTH - 1; power >= 0; power--) {
        slope = slope * u + value;
        value = value * u + polynomials[first + power];
      }
      if (!(-slope > fall / 2 && -slope < 2 * fall)) return NaN;
      const move = (q - known + knownFall * u - value) / slope;
      u += move;
      this.slopeReached = -slope / this.step;
      if (Math.abs(move) < 1e-6) return u >= 0 && u <= 1 ? this.amountAt(cell + u) : NaN;
    }
    return NaN;
  }

  /** The nearest amount that the grid covers. */
  within(y: number): number {
    return Math.min(Math.max(y, this.amountAt(0)), this.amountAt(this.heights.length - 1));
  }

  /** The weight on the grid's own points above y. Unlike `sf`, it steps at each. */
  massAbove(y: number): number {
    return this.tails[Math.floor(this.positionOf(y)) + REACH];
  }

  /** `integral`, of `massAbove`. */
  stepIntegral({ from, to, anchor, order }: Slice): number {
    const start = this.positionOf(from) === this.lead ? 0 : this.positionOf(from);
    let [sum, before] = [0, (this.amountAt(start) - anchor) ** order];
    for (let cell = Math.floor(start); cell < this.positionOf(to); cell++) {
      const after = (Math.min(this.amountAt(cell + 1), to) - anchor) ** order;
      sum += this.tails[cell + REACH] * (after - before);
      before = after;
    }
    return sum;
  }

  /** The weights on the points within `reach` of y, and their distances from it. */
  massesAround(y: number, reach: number) {
    const position = this.positionOf(y);
    const start = Math.max(Math.ceil(position - reach / this.step), 0);
    const end = Math.min(Math.ceil(position + reach / this.step), this.heights.length);
    const masses = Float64Array.from(
      { length: end - start },
      (_, index) => this.tails[start + index + REACH - 1] - this.tails[start + index + REACH],
    );
    return { masses, distances: masses.map((_, index) => (start + index - position) * this.step) };
  }

  /** Where the cell's polynomial starts. */
  private load(cell: number): number {
    const { polynomials, tails } = this;
    const first = (cell & (SLOTS - 1)) * (READ_WIDTH + 1);
    if (polynomials[first + READ_WIDTH] === cell + 1) return first;
    for (let power = 0; power < READ_WIDTH; power++) {
      polynomials[first + power] = applyRow(READ, power, tails, cell);
    }
    polynomials[first + READ_WIDTH] = cell + 1;
    return first;
  }

  sf(y: number): number {
    const position = this.positionOf(y);
    const cell = Math.floor(position);
    const u = position - cell;
    if (u === 0) return this.heights[cell];
    const first = this.load(cell);
    let sum = 0;
    for (let power = READ_WIDTH - 1; power >= 0; power--)
      sum = sum * u + this.polynomials[first + power];
    return sum;
  }

  /** `sf` at any amount, even near or below the origin, where S is `level`. */
  sfFromLevel(y: number, level: number): number {
    const position = this.positionOf(y);
    if (position < 0) return level;
    const cell = Math.floor(position);
    const tapsBelow = Math.min(this.lead + REACH - cell, READ_WIDTH);
    let share = 0;
    for (let power = READ_WIDTH - 1; power >= 0 && tapsBelow > 0; power--) {
      const row = READ.subarray(power * READ_WIDTH, power * READ_WIDTH + tapsBelow);
      share = share * (position - cell) + row.reduce((sum, weight) => sum + weight);
    }
    return this.sf(y) + level * share;
  }

  density(y: number): number {
    const position = this.positionOf(y);
    const cell = Math.floor(position);
    const first = this.load(cell);
    let sum = 0;
    for (let power = READ_WIDTH - 1; power > 0; power--) {
      sum = sum * (position - cell) - power * this.polynomials[first + power];
    }
    return sum / this.step;
  }

  /** A generous estimate of the error of `sf`: it is really that of the coarser grid. */
  errorAt(y: number): number {
    return this.gapAt(y) + this.hidden.ofSurvival * this.roughDensity(y);
  }

  /** The same for an integral of S that ends at y, where no more than `width` of it is near y. */
  areaErrorAt(y: number, width: number): number {
    const { ofArea, ofSurvival } = this.hidden;
    return (
      this.gapAt(y) * Math.min(width, this.step) +
      Math.min(ofArea, ofSurvival * width) * this.roughDensity(y)
    );
  }

  private gapAt(y: number): number {
    return this.gaps[Math.floor(this.positionOf(y) / 2)];
  }

  private roughDensity(y: number): number {
    if (this.hidden.ofSurvival === 0) return 0;
    const cell = Math.min(Math.floor(this.positionOf(y)), this.heights.length - 2);
    return Math.abs(this.heights[cell] - this.heights[cell + 1]) / this.step;
  }

  /** The same for `density`. */
  densityErrorAt(y: number): number {
    return this.gapAt(y) / this.step + this.hidden.ofDensity * this.roughDensity(y);
  }

  /** The part of the error that rounding causes, and that no finer grid would cure. */
  noiseAt(y: number): number {
    return this.tiltedNoise * Math.exp(-this.layout.tilt * (this.positionOf(y) - this.lead));
  }

  /** A slice that starts at the origin takes in what spilled below it. */
  integral({ from, to, anchor, order }: Slice): number {
    const start = this.positionOf(from) === this.lead ? 0 : this.positionOf(from);
    const end = this.positionOf(to);
    const first = Math.floor(start);
    const last = Math.floor(end);
    if (first === last)
      return this.withinCell(first, start - first, (to - from) / this.step, anchor, order);
    if (order === 1 && last > first + 1)
      return (this.areaAbove(start) - this.areaAbove(end)) * this.step;
    return (
      this.withinCell(first, start - first, first + 1 - start, anchor, order) +
      this.acrossCells(first + 1, last, anchor, order) +
      this.withinCell(last, 0, end - last, anchor, order)
    );
  }

  private areaAbove(position: number): number {
    const cell = Math.floor(position);
    const u = position - cell;
    let passed = 0;
    const first = u > 0 ? this.load(cell) : 0;
    for (let power = READ_WIDTH - 1; power >= 0 && u > 0; power--) {
      passed = (passed + this.polynomials[first + power] * SHARES[power]) * u;
    }
    return (this.upperAreas ??= this.areasFromTop())[cell] - passed;
  }

  private withinCell(cell: number, u: number, width: number, anchor: number, order: number) {
    if (width === 0) return 0;
    const first = this.load(cell);
    for (let power = 0; power < READ_WIDTH; power++)
      shifted[power] = this.polynomials[first + power];
    // Written about u, the polynomial keeps the digits of the thinnest layer.
    for (let done = 0; done < READ_WIDTH - 1 && u > 0; done++) {
      for (let power = READ_WIDTH - 2; power >= done; power--) {
        shifted[power] += u * shifted[power + 1];
      }
    }
    const distance = this.amountAt(cell + u) - anchor;
    const length = width * this.step;
    let sum = 0;
    for (let r = 0; r < order; r++) {
      let moment = 0;
      for (let power = READ_WIDTH - 1; power >= 0; power--) {
        moment = moment * width + shifted[power] / (power + r + 1);
      }
      sum += moment * weightTerm(distance, length, order, r);
    }
    return sum;
  }

  private acrossCells(first: number, end: number, anchor: number, order: number): number {
    let sum = 0;
    for (let cell = first; cell < end; cell++) {
      const distance = this.amountAt(cell) - anchor;
      for (let r = 0; r < order; r++) {
        sum +=
          applyRow(READ_MOMENTS, r, this.tails, cell) * weightTerm(distance, this.step, order, r);
      }
    }
    return sum;
  }

  private areasFromTop(): Float64Array {
    const areas = new Float64Array(this.heights.length + 1);
    for (let cell = this.heights.length - 1; cell >= 0; cell--) {
      areas[cell] = areas[cell + 1] + applyRow(READ_MOMENTS, 0, this.tails, cell);
    }
    return areas;
  }
}

/** The coefficient of u^r in the derivative of (distance + length·u)^order. */
function weightTerm(distance: number, length: number, order: number, r: number): number {
  let term = order * length;
  for (let taken = 1; taken <= r; taken++) term *= (length * (order - taken)) / taken;
  for (let power = r + 1; power < order; power++) term *= distance;
  return term;
}
