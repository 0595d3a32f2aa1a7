/** What the continuous claims add to each point mass, seen at the scale of one grid. */
import type { Estimate } from "../ladder";
import type { Inner } from "../stratified";
import type { Term } from "../terms";
import { roughly } from "../tolerances";
import { tiltedTails } from "../transform";

/** S is tabulated at so many points in each step of the grid. */
export const POINTS_IN_STEP = 8;
/** In steps: how far it is followed, how far the widest blur reaches, and how far a grid spills below 0. */
const [FARTHEST, BLURRED] = [300, 180];
export const SPILL = 64;
const SIZE = 2048;
const COST = { lookUp: 1500, base: 50 };
const NEGLIGIBLE = 1e-10;
/** Where the table's fourth differences are smaller, a cubic through it will do. */
const SMOOTH = 1e-6;
/** They reach so far past its ends. */
const MARGIN = 3;
/** Where those at this stride are smaller, S is smooth enough for the grid. */
const [WIDE_STRIDE, GENTLE] = [4 * POINTS_IN_STEP, 1e-4];

export class Smear {
  /** Of the table. */
  readonly spacing: number;
  /** Beyond this, a blur leaves it alone or it is not followed. */
  readonly extent: number;
  /** On the grid's points, from SPILL below 0. */
  readonly masses: Float64Array;
  /** The largest error in the table. */
  readonly error: number = 0;
  /** S at each point from 0, until it dies out. */
  readonly table: number[] = [];
  /** For each point, from MARGIN below 0. */
  private readonly rough: Uint8Array;
  private readonly excesses = [0];

  /** `inner` is the total of the `terms`. */
  constructor(
    terms: readonly Term[],
    private readonly inner: Inner,
    step: number,
  ) {
    const { table } = this;
    this.spacing = step / POINTS_IN_STEP;
    do {
      const { value, error } = this.survival(table.length * this.spacing);
      table.push(value);
      this.error = Math.max(this.error, error);
    } while (
      table.length < (FARTHEST + BLURRED) * POINTS_IN_STEP &&
      table[table.length - 1] > NEGLIGIBLE
    );
    this.rough = new Uint8Array(table.length + 2 * MARGIN).map((_, index) =>
      Number(Math.max(this.bend(index - MARGIN), this.bend(index - MARGIN + 1)) > SMOOTH),
    );
    let last = Math.min(table.length, FARTHEST * POINTS_IN_STEP);
    while (last > 0 && this.bend(last, WIDE_STRIDE) < GENTLE) last--;
    this.extent = last * this.spacing;
    this.masses = massesOn(terms, step);
  }

  /** Of asking `inner` about one amount. */
  get costOfLookUp(): number {
    return COST.lookUp + COST.base * this.inner.exact.size;
  }

  survival(amount: number): Estimate {
    return amount < 0 ? { value: 1, error: 0 } : this.inner.survival(amount, roughly);
  }

  /** S at a point of the table. */
  at(point: number): number {
    return point < 0 ? 1 : point < this.table.length ? this.table[point] : 0;
  }

  /** E[(smear − amount)₊] less its mean, where the amount is just after this point. */
  excess(point: number, amount: number): Estimate {
    const from = point * this.spacing;
    if (point < 0 || amount <= from)
      return { value: this.excessAt(point) + from - amount, error: 0 };
    const { value, error } = this.inner.integral(
      { from, to: amount, anchor: from, order: 1 },
      Infinity,
    );
    return { value: this.excessAt(point) - value, error };
  }

  /** The same, at a point of the table. */
  excessAt(point: number): number {
    if (point < 0) return -point * this.spacing;
    const { excesses, spacing } = this;
    const end = Math.min(point, this.table.length);
    for (let last = excesses.length - 1; last < end; last++) {
      const [inner, outer] = [0, 1].map((out) => this.at(last - out) + this.at(last + 1 + out));
      excesses.push(
        this.isRoughAfter(last)
          ? this.excess(last, (last + 1) * spacing).value
          : excesses[last] - (spacing * (13 * inner - outer)) / 24,
      );
    }
    return excesses[end];
  }

  /** Whether S must be asked for between this point and the next. */
  isRoughAfter(point: number): boolean {
    return this.rough[point + MARGIN] === 1;
  }

  private bend(point: number, stride = 1): number {
    const pair = (distance: number) => this.at(point - distance) + this.at(point + distance);
    return Math.abs(pair(2 * stride) - 4 * pair(stride) + 3 * pair(0));
  }
}

function massesOn(terms: readonly Term[], step: number): Float64Array {
  const layout = { step, size: SIZE, origin: 0, cells: SIZE / 2, tilt: -20 / SIZE };
  const { tails } = tiltedTails(terms, undefined, layout);
  const above = (point: number) =>
    tails[(point + SIZE) % SIZE] * Math.exp(-layout.tilt * point) + Number(point < 0);
  return Float64Array.from(
    { length: SPILL + FARTHEST + 2 * BLURRED },
    (_, index) => above(index - SPILL - 1) - above(index - SPILL),
  );
}
