import { ANY_NUMBER, ArgumentError, show } from "../../arguments";
import { clamp, log1mExp } from "../../numerics/elementary";
import { inaccurate, LEAST_SHARE_KEPT } from "../accuracy";
import { Distribution } from "../distribution";
import { pointMass } from "../families/discrete";
import { defineForm, DISTRIBUTION, optionalNumber } from "../form";
import { searchQuantile } from "../quantile-search";
import { sortedDistinct } from "../weights";

/** Below this, a probability has lost digits to underflow, or its own tail would. */
const LEAST_CONDITION = 1e-290;
/** Below this, a grid's S is not promised to any share of itself. */
const LEAST_GRID_CONDITION = 1e-6;

/** X given lower < X ≤ upper. A condition of probability 0 is laid to `argument`. */
export function truncated(base: Distribution, lower: number, upper: number, argument: string) {
  if (lower < base.min && upper >= base.max) return base;
  const probability = base.probabilityIn(lower, upper);
  if (!(probability > LEAST_CONDITION)) {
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

/** A step in probability that rounding cannot swallow, and that passes over next to nothing. */
function nudge(p: number, q: number, probability: number): number {
  return Math.max(1e-13 * Math.min(p, q), 1e-100 * probability, Number.MIN_VALUE);
}

/** The least value above `lower` that X takes, or comes close to. */
function firstValue(base: Distribution, lower: number, probability: number): number {
  if (lower < base.min || lower === -Infinity) return base.min;
  if (base.hasDensityIn(lower, lower + (1e-14 * Math.abs(lower) || 1e-300))) return lower;
  if (base.lattice && base.cdf(lower) === 0)
    return base.kinks(lower, lower + base.lattice.step).find((x) => x > lower) ?? lower;
  const [p, q] = [base.cdf(lower), base.sf(lower)];
  const step = base.isExact ? nudge(p, q, probability) : 1e-9 * q;
  const reached = base.invert(p + step, q - step);
  if (!base.isExact) return base.isDiscrete ? reached : lower;
  return base.kinks(lower, reached).find((x) => x > lower) ?? reached;
}

/** The greatest value up to `upper` that X takes, or comes close to. */
function lastValue(base: Distribution, upper: number, probability: number): number {
  if (upper >= base.max) return base.max;
  const isReached = base.hasDensityIn(upper - (1e-14 * Math.abs(upper) || 1e-300), upper);
  if (isReached || base.massAt(upper) > 0) return upper;
  if (base.lattice) return base.kinks(upper - base.lattice.step, upper).at(-1) ?? upper;
  const [p, q] = [base.cdf(upper), base.sf(upper)];
  const step = base.isExact ? nudge(p, q, probability) : 1e-9 * p;
  const reached = base.invert(p - step, q + step);
  return base.kinks(reached, upper).at(-1) ?? reached;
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

  constructor(
    private readonly base: Distribution,
    { lower, upper, probability, min, max }: Condition,
  ) {
    const { isExact, hasMasses, lattice } = base;
    const tailIndex = upper < Infinity ? Infinity : base.tailIndex;
    super({ min, max, tailIndex, isExact, hasMasses, lattice, cost: base.cost + 2 });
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
    return x < this.min ? 1 : this.probabilityIn(x, Infinity);
  }

  override logSf(x: number): number {
    if (x >= this.max) return -Infinity;
    const survival = this.sf(x);
    if (survival > 0.5) return Math.log1p(-this.cdf(x));
    if (survival * this.probability > LEAST_CONDITION) return Math.log(survival);
    const whole = this.base.logSf(x);
    if (whole === -Infinity) return whole;
    const cut =
      this.upper < Infinity ? Math.min(this.base.logSf(this.upper) - whole, 0) : -Infinity;
    return whole + log1mExp(cut) - Math.log(this.probability);
  }

  density(x: number): number {
    return x >= this.lower && x < this.upper ? this.base.density(x) / this.probability : 0;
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
    const keepsDigits = Math.min(before, after) > LEAST_SHARE_KEPT * Math.min(baseP, baseQ);
    if (!keepsDigits && this.isExact) return searchQuantile(this, p, q);
    return clamp(this.base.invert(baseP, baseQ), this.min, this.max);
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const whole = this.base.layerMoment(attachment, limit, order);
    const kept = whole - (this.above && this.above * limit ** order);
    const keepsDigits = kept >= LEAST_SHARE_KEPT * whole && whole > LEAST_CONDITION;
    if (keepsDigits || (whole === 0 && !this.isExact)) return kept / this.probability;
    return super.layerWithin(attachment, limit, order);
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    if (!this.isExact && this.below > 0.5) return this.shortfallFromLayer(level, limit, order);
    const whole = this.base.shortfallMoment(level, limit, order);
    const kept = whole - (this.below && this.below * limit ** order);
    const keepsDigits = kept >= LEAST_SHARE_KEPT * whole && whole > LEAST_CONDITION;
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
