import { firstPassing } from "../../numerics/roots";
import { sumSmooth } from "../../numerics/summation";
import { inaccurate, MOST_KINKS, SPECIAL_FUNCTION_COST } from "../accuracy";
import type { Count } from "../count";
import { Distribution } from "../distribution";

export const MOST_CLAIMS = 1e9;

/** A family on the whole numbers from 0 to `max`, given by its probabilities at whole numbers. */
export abstract class Counting extends Distribution {
  constructor(max: number) {
    super({
      min: 0,
      max,
      hasMasses: true,
      lattice: { origin: 0, step: 1 },
      cost: SPECIAL_FUNCTION_COST,
    });
  }

  /** Each takes a whole n from 0 up: to `max` for the mass, and below it for the others. */
  protected abstract probabilityOf(n: number): number;
  protected abstract atMost(n: number): number;
  protected abstract moreThan(n: number): number;
  protected abstract logMoreThan(n: number): number;

  /** The first four cumulants. */
  protected abstract cumulants(): readonly number[];

  abstract override asCount(): Count;

  cdf(x: number): number {
    if (x < 0 || x >= this.max) return x < 0 ? 0 : 1;
    return this.atMost(Math.floor(x));
  }

  sf(x: number): number {
    if (x < 0 || x >= this.max) return x < 0 ? 1 : 0;
    return this.moreThan(Math.floor(x));
  }

  override logSf(x: number): number {
    if (x < 0 || x >= this.max) return x < 0 ? 0 : -Infinity;
    return this.logMoreThan(Math.floor(x));
  }

  density(): number {
    return 0;
  }

  override massAt(x: number): number {
    return Number.isInteger(x) && x >= 0 && x <= this.max ? this.probabilityOf(x) : 0;
  }

  protected override probabilityInSliver(lower: number, upper: number): number {
    const ends = [Math.max(Math.floor(lower) + 1, 0), Math.floor(upper) + 1];
    return sumSmooth((n) => this.probabilityOf(n), ends).value;
  }

  override hasDensityIn(): boolean {
    return false;
  }

  /** From a range too long to list, it leaves out the tails whose probabilities underflow. */
  override kinks(lower: number, upper: number): number[] {
    let first = Math.max(Math.ceil(lower), 0);
    let last = Math.min(Math.floor(upper), this.max);
    if (last - first > 1000) {
      first = Math.max(first, this.invert(Number.MIN_VALUE, 1));
      last = Math.min(last, this.invert(1, Number.MIN_VALUE));
    }
    if (last - first >= MOST_KINKS) throw inaccurate("a count has too many values to visit");
    return Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);
  }

  override invert(p: number, q: number): number {
    const reaches = (n: number) => (p <= q ? this.cdf(n) >= p : this.sf(n) <= q);
    let [lower, upper] = [0, Math.ceil(this.mean())];
    while (!reaches(upper) && upper < Infinity) [lower, upper] = [upper + 1, 2 * upper];
    return upper < Infinity ? firstPassing(reaches, lower, Math.min(upper, this.max)) : upper;
  }

  protected override finiteMean(): number {
    return this.cumulants()[0];
  }

  protected override finiteCentralMoment(order: number): number {
    const cumulants = this.cumulants();
    return cumulants[order - 1] + (order === 4 ? 3 * cumulants[1] ** 2 : 0);
  }
}
