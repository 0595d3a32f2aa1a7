import { ANY_NUMBER, ArgumentError, show } from "../../arguments";
import { clamp, log1mExp } from "../../numerics/elementary";
import { inaccurate, LEAST_SHARE_KEPT, NEAR_UNDERFLOW } from "../accuracy";
import { Distribution } from "../distribution";
import { pointMass } from "../families/discrete";
import { defineForm, DISTRIBUTION, optionalNumber } from "../form";
import { searchQuantile } from "../quantile-search";
import { isFarOut, remoteDensity } from "../remote-density";
import { sortedDistinct } from "../weights";
import { firstValue, lastValue } from "./truncated-ends";

/** Below this, a grid's S is not promised to any share of itself. */
const LEAST_GRID_CONDITION = 1e-6;

/** X given lower < X ≤ upper. A condition of probability 0 is laid to `argument`. */
export function truncated(base: Distribution, lower: number, upper: number, argument: string) {
  if (lower < base.min && upper >= base.max) return base;
  const probability = base.probabilityIn(lower, upper);
  if (!(probability > NEAR_UNDERFLOW)) {
    const bounds = [
      lower > -Infinity && `above ${show(lower)}`,
      upper < Infinity && `at most ${show(upper)}`,
    ];
    const condition = bounds.filter(Boolean).join(" and ");
    throw new ArgumentError(argument, `leaves nothing: a value ${condition} has probability 0`);
  }
  if (!base.isExact && probability < LEAST_GRID_CONDITION) {
    throw inaccurate("the condition is too unlikely for an aggregate");
  }
  const [min, max] = [firstValue(base, lower, probability), lastValue(base, upper, probability)];
  return min < max ? new Truncated(base, { lower, upper, probability, min, max }) : pointMass(max);
}

interface Condition {
  readonly lower: number;
  readonly upper: number;
  readonly probability: number;
  readonly min: number;
  readonly max: number;
}

class Truncated extends Distribution {
  private readonly lower: number;
  private readonly upper: number;
  private readonly probability: number;
  /** The probabilities cut off at each end. */
  private readonly below: number;
  private readonly above: number;
  private logAbove?: number;

  constructor(
    private readonly base: Distribution,
    { lower, upper, probability, min, max }: Condition,
  ) {
    const { isExact, hasMasses, lattice } = base;
    const tailIndex = upper < Infinity ? Infinity : base.tailIndex;
    // It sometimes asks its base twice.
    super({ min, max, tailIndex, isExact, hasMasses, lattice, cost: 1.2 * base.cost + 2 });
    [this.lower, this.upper, this.probability] = [lower, upper, probability];
    this.below = lower < base.min || lower === -Infinity ? 0 : base.cdf(lower);
    this.above = upper >= base.max ? 0 : base.sf(upper);
  }

  override probabilityIn(lower: number, upper: number): number {
    const part = this.base.probabilityIn(Math.max(lower, this.lower), Math.min(upper, this.upper));
    return Math.min(part / this.probability, 1);
  }

  cdf(x: number): number {
    return x >= this.max ? 1 : this.probabilityIn(-Infinity, x);
  }

  sf(x: number): number {
    if (x < this.min || x >= this.max) return x < this.min ? 1 : 0;
    const survival = this.probabilityIn(x, Infinity);
    return this.underflows(survival) ? Math.exp(this.remoteLogSf(x)) : survival;
  }

  override logSf(x: number): number {
    if (x < this.min || x >= this.max) return x < this.min ? 0 : -Infinity;
    const survival = this.probabilityIn(x, Infinity);
    if (survival > 0.5) return Math.log1p(-this.cdf(x));
    return this.underflows(survival) ? this.remoteLogSf(x) : Math.log(survival);
  }

  /** Whether the base's own part in this probability or density is too small to trust. */
  private underflows(value: number): boolean {
    return this.isExact && value * this.probability < NEAR_UNDERFLOW;
  }

  private remoteLogSf(x: number): number {
    const whole = this.base.logSf(x);
    if (whole === -Infinity) return whole;
    this.logAbove ??= this.upper < Infinity ? this.base.logSf(this.upper) : -Infinity;
    const cut = Math.min(this.logAbove - whole, 0);
    return whole + log1mExp(cut) - Math.log(this.probability);
  }

  density(x: number): number {
    if (x < this.lower || x >= this.upper) return 0;
    const density = this.base.density(x) / this.probability;
    const isRemote = this.underflows(density) && x >= this.min && isFarOut(this.base.logSf(x));
    return isRemote ? remoteDensity(this, x) : density;
  }

  override massAt(x: number): number {
    return x > this.lower && x <= this.upper ? this.base.massAt(x) / this.probability : 0;
  }

  override hasDensityIn(lower: number, upper: number): boolean {
    return this.base.hasDensityIn(Math.max(lower, this.min), Math.min(upper, this.max));
  }

  override kinks(lower: number, upper: number): number[] {
    const [from, to] = [Math.max(lower, this.min), Math.min(upper, this.max)];
    if (from > to) return [];
    return sortedDistinct([...super.kinks(from, to), ...this.base.kinks(from, to)]);
  }

  override hasExponentialMoment(r: number): boolean {
    return this.max < Infinity || this.base.hasExponentialMoment(r);
  }

  override invert(p: number, q: number): number {
    const [before, after] = [p * this.probability, q * this.probability];
    const [baseP, baseQ] = [this.below + before, this.above + after];
    // Unless the probabilities cut off drown the one asked for.
    const least = Math.max(LEAST_SHARE_KEPT * Math.min(baseP, baseQ), NEAR_UNDERFLOW);
    const keepsDigits = Math.min(before, after) > least;
    if (!keepsDigits && this.isExact) return searchQuantile(this, p, q);
    return clamp(this.base.invert(baseP, baseQ), this.min, this.max);
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const whole = this.base.layerMoment(attachment, limit, order);
    const kept = whole - (this.above && this.above * limit ** order);
    const keepsDigits = kept >= LEAST_SHARE_KEPT * whole && whole > NEAR_UNDERFLOW;
    if (keepsDigits || (whole === 0 && !this.isExact)) return kept / this.probability;
    return super.layerWithin(attachment, limit, order);
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    if (!this.isExact && this.below > 0.5) return this.shortfallFromLayer(level, limit, order);
    const whole = this.base.shortfallMoment(level, limit, order);
    const kept = whole - (this.below && this.below * limit ** order);
    const keepsDigits = kept >= LEAST_SHARE_KEPT * whole && whole > NEAR_UNDERFLOW;
    return keepsDigits ? kept / this.probability : super.shortfallWithin(level, limit, order);
  }
}

export const truncate = defineForm({
  parameters: {
    d: DISTRIBUTION,
    lower: optionalNumber(-Infinity, ANY_NUMBER),
    upper: optionalNumber(Infinity, ANY_NUMBER),
  },
  build({ d, lower, upper }) {
    if (upper <= lower) {
      throw new ArgumentError("upper", `must be above lower, ${show(lower)}, not ${show(upper)}`);
    }
    return truncated(d, lower, upper, lower >= d.min && lower > -Infinity ? "lower" : "upper");
  },
});
