/** The distribution of a `compound` or a `sum`. It meets the promised accuracy, or refuses. */
import { clamp } from "../../numerics/elementary";
import { inaccurate, MOST_KINKS } from "../accuracy";
import { type Count, fixedCount, requireCount } from "../count";
import { Distribution, type LogDistortion } from "../distribution";
import { pointMass } from "../families/discrete";
import { ONE_SIDED, type Scenario } from "../level-stretch";
import { sortedDistinct } from "../weights";
import { type Bin, binMoments } from "./bin-moments";
import { Claim, LEAST_MASS } from "./claim";
import { distortedIntegral, survivalFor } from "./distorted";
import { accepted, errorFloor } from "./layers";
import { lowTailOf } from "./low-tail";
import { Held } from "./memory";
import {
  addedCount,
  composedCount,
  endOf,
  floorOf,
  hasExponentialMoment,
  massAtMinimum,
  type Part,
  partCumulant,
} from "./parts";
import { quantileOf } from "./quantile";
import { levelQuantile, scenariosOf } from "./scenarios";
import { Solver } from "./solver";
import { QUANTILE_UNPROVED, survivalTolerance, TOO_FAR, TOO_FINE } from "./tolerances";
import { tidySum } from "./unit";

/** A part, with any aggregates inside it opened up. */
interface FlatPart {
  readonly count: Count;
  readonly expectedCount: number;
  readonly claim: Distribution;
}

/** Below this, F has few digits. */
const LEAST_ON_GRIDS = 1e-9;

export function totalOf(parts: readonly Part[]): Distribution {
  const present = parts.filter(
    ({ count, claim }) => count.max > 0 && !(claim.min === 0 && claim.max === 0),
  );
  const [min, max] = [endOf(present, "min"), endOf(present, "max")];
  return min === max && Number.isFinite(min) ? pointMass(min) : new Total(present, min, max);
}

export class Total extends Distribution {
  /** The solver measures amounts from `shift`. */
  private readonly tables = new Held((retain) => this.solve(retain));
  private lowTail?: (x: number) => number;

  constructor(
    private readonly parts: readonly Part[],
    min: number,
    max: number,
  ) {
    super({
      min,
      max,
      tailIndex: Math.min(...parts.map(({ claim }) => claim.tailIndex)),
      isExact: false,
      cost: 10,
      hasMasses: parts.every(({ count, claim }) => count.min === 0 || claim.hasMasses),
    });
  }

  private opensUnder(count: Count): boolean {
    return this.parts.length === 1 || count.parameters?.form === "fixed";
  }

  /** `count` independent copies of this total, written as parts of their own. */
  private flatten(count: Count, expectedCount: number): FlatPart[] {
    return this.parts.flatMap(({ count: own, claim }): FlatPart[] => {
      const composed = composedCount(count, requireCount(own, "count"));
      const expected = expectedCount * own.mean();
      if (claim instanceof Total && claim.min >= 0 && claim.opensUnder(composed)) {
        return claim.flatten(composed, expected);
      }
      const asCount = claim.lattice || claim instanceof Total ? claim.asCount() : undefined;
      if (asCount) {
        const ones = { expectedCount: expected * claim.mean(), claim: pointMass(1) };
        return [{ count: composedCount(composed, asCount), ...ones }];
      }
      return [{ count: composed, expectedCount: expected, claim }];
    });
  }

  private solve(retain: (bytes: number) => void) {
    let shift = 0;
    const terms = this.flatten(fixedCount(1), 1).map(({ count, expectedCount, claim }) => {
      const floor = count.parameters?.form === "fixed" ? floorOf(claim) : 0;
      shift += expectedCount * floor;
      return { count, expectedCount, claim: new Claim(claim, floor, retain) };
    });
    const present = terms.filter(({ claim }) => claim.positive > LEAST_MASS);
    return { shift, solver: new Solver(present.length > 0 ? present : terms, retain) };
  }

  sf(x: number): number {
    if (x < this.min || x >= this.max) return x < this.min ? 1 : 0;
    const { shift, solver } = this.tables.get();
    if (x < shift && x > this.min) return 1;
    const { value, error } = solver.begin().survival(Math.max(x - shift, 0));
    if (!(error <= survivalTolerance(value))) throw inaccurate(TOO_FINE);
    return 1 - value <= Math.min(error, 1e-11) ? 1 : clamp(value, 0, 1);
  }

  override logSf(x: number): number {
    const log = super.logSf(x);
    if (log > -650 || x >= this.max) return log;
    const { shift, solver } = this.tables.get();
    return Math.max(log, solver.oneClaim.logSurvival(x - shift));
  }

  override logSfFor(distort: LogDistortion, x: number): number {
    const { shift, solver } = this.tables.get();
    if (x <= Math.max(shift, this.min) || x >= this.max) return this.logSf(x);
    const survival = survivalFor(solver.begin(), distort, x - shift);
    if (survival === undefined) throw inaccurate(TOO_FINE);
    return survival > 1e-280 && survival < 1 - 1e-6 ? Math.log(survival) : this.logSf(x);
  }

  cdf(x: number): number {
    if (x <= this.min) return x < this.min ? 0 : this.massAt(x);
    if (x >= this.max) return 1;
    const { shift, solver } = this.tables.get();
    const { exact } = solver;
    const listed = exact.atoms.massBefore(exact.rank(x - shift));
    const isListed = exact.isAllAtoms && listed < 0.5;
    return isListed ? listed : Math.max(1 - this.sf(x), listed);
  }

  override logCdf(x: number): number {
    const cdf = this.cdf(x);
    const parts = this.opened();
    if (cdf > LEAST_ON_GRIDS || x <= this.min || parts.some(({ claim }) => !claim.isExact)) {
      return Math.log(cdf);
    }
    this.lowTail ??= lowTailOf(parts, this.invert(0.5, 0.5) - this.invert(0.01, 0.99) || 1);
    return clamp(this.lowTail(x), Math.log(this.cdf(this.min)), Math.log(LEAST_ON_GRIDS));
  }

  density(x: number): number {
    if (x < this.min || x >= this.max || this.isDiscrete) return 0;
    const { shift, solver } = this.tables.get();
    if (x < shift) return 0;
    const { value, error } = solver.begin().density(x - shift);
    if (!(error <= 1e-3 * value) && Math.abs(this.sf(x) - 0.5) <= 0.49) {
      // In a gap between the values that it takes, the density is 0.
      if (!(Math.abs(value) + error < 1e-6 / (x - shift))) throw inaccurate(TOO_FINE);
    }
    return value > error ? value : 0;
  }

  override massAt(x: number): number {
    if (!this.hasMasses || x < this.min || x > this.max) return 0;
    if (x === this.min) return this.parts.reduce((mass, part) => mass * massAtMinimum(part), 1);
    const { shift, solver } = this.tables.get();
    const { exact } = solver;
    if (!exact.hasAllAtoms)
      return Math.max(this.sf(x - 4 * exact.slack(x - shift)) - this.sf(x), 0);
    const index = exact.rank(x - shift) - 1;
    const isThere = x - shift - exact.atoms.values[index] <= exact.slack(x - shift);
    return isThere ? exact.atoms.probabilities[index] : 0;
  }

  override pointMasses(lower: number, upper: number) {
    if (!this.hasMasses) return [];
    const { shift, solver } = this.tables.get();
    const { exact } = solver;
    const { values, probabilities } = exact.atoms;
    const first = Math.max(exact.atoms.rank(lower - shift - exact.slack(lower - shift)) - 1, 0);
    return Array.from(values.subarray(first, exact.rank(upper - shift)), (y, index) => ({
      value: tidySum(y, shift),
      probability: probabilities[first + index],
    })).filter(({ value }) => value >= lower && value <= upper);
  }

  override kinks(lower: number, upper: number): number[] {
    const { shift, solver } = this.tables.get();
    const { exact } = solver;
    if (exact.rank(upper - shift) - exact.rank(lower - shift) > MOST_KINKS) {
      throw inaccurate("a total has too many values to visit");
    }
    const corners = exact.corners(lower - shift, upper - shift).map((y) => tidySum(y, shift));
    const jumps = this.pointMasses(lower, upper).map(({ value }) => value);
    const all = sortedDistinct([...super.kinks(lower, upper), ...jumps, ...corners]);
    return all.filter((x) => x >= lower && x <= upper);
  }

  override hasDensityIn(lower: number, upper: number): boolean {
    return super.hasDensityIn(lower, upper) && this.parts.some(({ claim }) => !claim.isDiscrete);
  }

  override hasExponentialMoment(r: number): boolean {
    return r <= 0 || this.parts.every((part) => hasExponentialMoment(part, r));
  }

  override asCount(): Count | undefined {
    const counts: Count[] = [];
    for (const { count, claim } of this.parts) {
      const inner = claim.asCount();
      if (!inner) return undefined;
      counts.push(composedCount(requireCount(count, "count"), inner));
    }
    return addedCount(counts);
  }

  override invert(p: number, q: number): number {
    const { shift, solver } = this.tables.get();
    const y = quantileOf(solver.begin(), p, q, shift);
    return clamp(y === undefined ? this.flatQuantile(p, q) : tidySum(y, shift), this.min, this.max);
  }

  /** Where F is too flat to be told from p. */
  private flatQuantile(p: number, q: number): number {
    const { shift, solver } = this.tables.get();
    const canSplit = Math.min(p, q) > ONE_SIDED && solver.meter.shareSpent < 0.9;
    const y = canSplit ? quantileOf(solver.begin(), p, q, shift, true) : undefined;
    if (y === undefined) throw inaccurate(QUANTILE_UNPROVED);
    return levelQuantile(this.scenariosAt(shift + y), shift + y, p, q);
  }

  /** Each is all but wholly on one side of x. There are none if no few will do. */
  scenariosAt(x: number): Scenario[] {
    return scenariosOf(this.opened(), x, totalOf) ?? [];
  }

  /** The parts, with those of any total that is simply added in. */
  private opened(): Part[] {
    return this.parts.flatMap((part) =>
      part.claim instanceof Total && part.count.min === 1 && part.count.max === 1
        ? part.claim.opened()
        : [part],
    );
  }

  /** Where F is too flat for the quantile to be proved, TVaR does not depend on it. */
  override tvar(p: number): number {
    if (p <= 0 || p >= 1 || this.tailIndex <= 1) return super.tvar(p);
    const { shift, solver } = this.tables.get();
    const y = quantileOf(solver.begin(), p, 1 - p, shift, true);
    if (y === undefined) throw inaccurate(QUANTILE_UNPROVED);
    const enough = 1e-6 * (1 - p) * Math.abs(shift + y);
    const excess = solver.integral({ from: y, to: this.endFrom(y), anchor: y, order: 1 }, enough);
    const [value, error] = [shift + y + excess.value / (1 - p), excess.error / (1 - p)];
    if (!(error <= 1e-5 * Math.max(Math.abs(value), 1e-4 * y))) throw inaccurate(TOO_FAR);
    return Math.min(value, this.max);
  }

  /** The top of an unlimited layer from y. From afar it is best left open, as the mean is known. */
  private endFrom(y: number): number {
    const end = this.max - this.tables.get().shift;
    return y > 0.99 * end ? Math.max(end, y) : Infinity;
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const { shift, solver } = this.tables.get();
    const from = attachment - shift;
    const to = attachment + limit >= this.max && order === 1 ? this.endFrom(from) : from + limit;
    if (to === from) return this.sf(attachment) * limit ** order;
    const slice = { from, to, anchor: from, order };
    const value = accepted(
      solver,
      slice,
      solver.begin().integral(slice, errorFloor(solver, slice) / 3),
    );
    // A thin layer's ends were rounded.
    return value * (to < Infinity ? (limit / (to - from)) ** order : 1);
  }

  override distortedLayerMoment(
    distort: LogDistortion,
    attachment: number,
    limit: number,
    order: number,
    enough = 0,
  ): number {
    const { shift, solver } = this.tables.get();
    const from = attachment - shift;
    const slice = { from, to: from + limit, anchor: from, order };
    const allowed = Math.max(enough, errorFloor(solver, slice));
    const estimate = distortedIntegral(solver.begin(), distort, slice, allowed);
    return estimate.error <= allowed
      ? Math.max(estimate.value, 0)
      : accepted(solver, slice, estimate);
  }

  /** Does `work`, whose questions share the allowance of one. */
  asOneQuestion<T>(work: () => T): T {
    return this.tables.get().solver.begin().meter.withoutRestarts(work);
  }

  /** ∫ S·u^r du for the first few r, as u goes from −1 to 1 across the bin. */
  momentsAcross(bin: Bin): number[] {
    const { shift, solver } = this.tables.get();
    return binMoments(solver.begin(), bin, shift);
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    const { shift, solver } = this.tables.get();
    const to = level - shift;
    const from = Math.max(to - limit, solver.start);
    if (to <= from) return 0;
    const { value } = solver.begin().integral({ from, to, anchor: to, order });
    return Math.max((to - from) ** order + (-1) ** order * value, 0);
  }

  protected override finiteMean(): number {
    return this.cumulant(1);
  }

  protected override finiteCentralMoment(order: number): number {
    return this.cumulant(order) + (order === 4 ? 3 * this.cumulant(2) ** 2 : 0);
  }

  private cumulant(order: number): number {
    return this.parts.reduce((sum, part) => sum + partCumulant(part, order), 0);
  }
}
