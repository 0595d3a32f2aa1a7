/**
 * The answers of a total, each with its error. Amounts here start from 0.
 *
 * A total is its exact part, plus a smooth rest that is read from a ladder of grids. If the ladder
 * does not settle while it is cheap, the total's detail is followed in another way.
 */
import type { Slice } from "./atoms";
import { Detail, type DetailSource, type Need } from "./detail";
import type { ExactPart, Listed } from "./exact-part";
import type { Bands } from "./frames";
import { type Gap, gapsOf } from "./gaps";
import type { Grid } from "./grid";
import { GridQuantiles } from "./grid-quantile";
import type { Estimate, Ladder, Trial } from "./ladder";
import { Ladders } from "./ladders";
import { integralOf } from "./layers";
import { exactPartOf, unitOf } from "./listing";
import { Meter } from "./meter";
import { OneClaimTail } from "./one-claim";
import type { Inner } from "./stratified";
import { areDiscrete, logZeroOf, type Term } from "./terms";
import {
  AIM,
  asPromised,
  CLEAR_OF_NOISE,
  FARTHEST,
  MODEST_SIZE,
  NEAREST,
  NOISE_ALLOWANCE,
  roughly,
  survivalAim,
  type Tolerance,
} from "./tolerances";
import { fromUnits, inUnits, type Unit } from "./unit";

export class Solver implements DetailSource, Inner {
  readonly exact: ExactPart;
  /** May be infinite. */
  readonly mean: number;
  readonly lattice: Unit | undefined;
  readonly meter: Meter;
  /** What finding the exact part took. */
  readonly cost: number;
  readonly detail: Detail;
  private readonly unit: Unit | undefined;
  private knownLadders?: Ladders;
  private knownUnlisted?: Solver;
  private knownQuantiles?: GridQuantiles;
  private knownLogZero?: number;
  private knownOneClaim?: OneClaimTail;
  private knownGaps?: readonly Gap[];

  /** A stratum shares the meter of its `whole`, and has no far tail of its own and seldom strata. */
  constructor(
    readonly terms: readonly Term[],
    readonly retain: (bytes: number) => void,
    private readonly whole?: Solver,
    listed?: Listed,
    maySplit = whole === undefined,
  ) {
    this.mean = terms.reduce(
      (sum, { expectedCount, claim }) =>
        sum + expectedCount * (claim.distribution.mean() - claim.floor),
      0,
    );
    this.unit = unitOf(terms);
    this.lattice = areDiscrete(terms) ? this.unit : undefined;
    ({ exact: this.exact, cost: this.cost } =
      listed ?? exactPartOf(terms, this.unit, whole !== undefined));
    this.meter = whole?.meter ?? new Meter();
    this.detail = new Detail(this, maySplit);
    retain(2000 + 40 * this.exact.size);
  }

  /** Starts a question, with its own allowance of work. */
  begin(): this {
    this.meter.restart(this.cost);
    return this;
  }

  get ladders(): Ladders {
    return (this.knownLadders ??= new Ladders(
      this.terms,
      this.exact,
      this.unit,
      this.meter,
      this.retain,
    ));
  }

  get bands(): Bands {
    return this.ladders.bands;
  }

  get gridQuantiles(): GridQuantiles {
    return (this.knownQuantiles ??= new GridQuantiles(this));
  }

  get oneClaim(): OneClaimTail {
    return (this.knownOneClaim ??= new OneClaimTail(this.terms, this.mean, this.bands.top(0)));
  }

  /** The same total, left wholly to the grids, which follow a tail farther than a list does. */
  get unlisted(): Solver {
    const listed = { exact: this.exact.emptied(), cost: 0 };
    return (this.knownUnlisted ??= new Solver(this.terms, this.retain, undefined, listed));
  }

  get gaps(): readonly Gap[] {
    if (!this.knownGaps) this.retain(64 * (this.knownGaps = gapsOf(this.terms)).length);
    return this.knownGaps;
  }

  /** The logarithm of the point mass at 0, which the exact part may not hold. */
  get logZero(): number {
    return (this.knownLogZero ??= logZeroOf(this.terms));
  }

  /** No total lies below this. */
  get start(): number {
    if (!this.exact.isWhole) return this.bands.start;
    return this.exact.isAllAtoms ? this.exact.atoms.values[0] : 0;
  }

  solvePart(terms: readonly Term[], maySplit = false): Inner {
    return new Solver(terms, this.retain, this, undefined, maySplit);
  }

  /** The ladder that is tilted towards y, if tilting helps. */
  tailLadder(y: number): Ladder | undefined {
    return this.whole ? undefined : this.ladders.tail(this.bands.tailIndexOf(y));
  }

  /** Where to read a grid for S(y). */
  onGrid(y: number, grid: Grid): number {
    return this.lattice ? grid.within(this.betweenPoints(y)) : y;
  }

  betweenPoints(y: number): number {
    const { lattice } = this;
    if (!lattice) return y;
    const nearest = inUnits(y, lattice);
    const isBelow = y + this.exact.slack(y) < fromUnits(nearest, lattice);
    return fromUnits(nearest + (isBelow ? -0.5 : 0.5), lattice);
  }

  /**
   * Climbs `ladder`, turning to the total's detail after a grid of `largest` points: if 0, at once.
   * `limitAt` is for a limit that depends much on the value.
   */
  settle<T extends Trial>(
    ladder: Ladder,
    attempt: (fine: Grid, coarse: Grid) => T,
    ask: (detail: Detail, need: Need) => Estimate | undefined,
    largest = MODEST_SIZE,
    limitAt?: (value: number, trial: T) => number,
  ): T {
    const modest = ladder.climb(attempt, largest);
    if (modest.error <= modest.limit && largest > 0) return modest;
    const need = {
      ladder,
      guess: modest.value,
      // The other ways judge their own errors more surely than a grid does.
      limitAt: (value: number) =>
        limitAt ? 3 * limitAt(value, modest) : Math.max(3 * modest.limit, AIM * Math.abs(value)),
    };
    const other = ask(this.detail, need);
    if (other && other.error <= need.limitAt(other.value)) return { ...modest, ...other };
    const finest = ladder.climb(attempt);
    return other && other.error < finest.error ? { ...finest, ...other } : finest;
  }

  /** S(y), for y from 0 up. */
  survival(y: number, tolerance = asPromised): Estimate {
    const known = this.exact.sf(y);
    if (this.exact.isWhole) return { value: known, error: 0 };
    if (y <= Math.max(this.start, this.exact.slack(y), NEAREST)) {
      return {
        value: Math.min(known + (1 - this.exact.mass), 0 - Math.expm1(this.logZero)),
        error: 0,
      };
    }
    return this.survivalIfByOneClaim(y) ?? this.survivalFromGrids(y, known, tolerance);
  }

  /** S(y), if y is so far out that no grid is needed. */
  survivalIfByOneClaim(y: number): Estimate | undefined {
    if (y <= this.bands.top(3)) return undefined;
    const estimate = this.oneClaim.survival(y);
    return estimate.error <= AIM * estimate.value || y > FARTHEST ? estimate : undefined;
  }

  private survivalFromGrids(y: number, known: number, tolerance: Tolerance): Estimate {
    const body = this.survivalOn(this.ladders.body(this.bands.indexOf(y)), y, known, tolerance);
    if (body.value > CLEAR_OF_NOISE * body.noise) return body;
    const far = this.tailLadder(y);
    const tail = far && this.survivalOn(far, y, known, tolerance);
    const best = tail && tail.error < body.error ? tail : body;
    const byOneClaim = this.oneClaim.survival(y);
    if (byOneClaim.error < best.error) return byOneClaim;
    // What is lost in the noise is at least the chance that one claim is so large.
    return best.value > best.error
      ? best
      : { ...best, value: Math.min(byOneClaim.value, 2 * best.error) };
  }

  private survivalOn(ladder: Ladder, y: number, known: number, tolerance: Tolerance) {
    // No finer grid gets below the noise.
    const limitAt = (value: number, { noise }: { noise: number }) =>
      Math.max(tolerance(value), NOISE_ALLOWANCE * noise);
    const attempt = (grid: Grid) => {
      const at = this.onGrid(y, grid);
      const value = known + grid.sf(at);
      const noise = grid.noiseAt(at) + ladder.frame.wrapped;
      const limit = limitAt(value, { noise });
      const aim = Math.min(survivalAim(value) + NOISE_ALLOWANCE * noise, limit);
      return { value, error: grid.errorAt(at) + noise, aim, limit, noise };
    };
    return this.settle(
      ladder,
      attempt,
      (detail, need) => detail.survival(y, need),
      tolerance !== roughly && this.detail.comesFirst ? 0 : this.detail.modestSize,
      limitAt,
    );
  }

  /** The density of the continuous part, just to the right of y. */
  density(y: number): Estimate {
    const known = this.exact.density(y);
    const isOffGrid = this.exact.isWhole || y <= Math.max(this.start, NEAREST) || y > FARTHEST;
    if (isOffGrid || known === Infinity) return { value: known, error: 0 };
    const body = this.ladders.body(this.bands.indexOf(y));
    const survival = this.survival(y).value;
    const ladder =
      (survival < CLEAR_OF_NOISE * body.lowest.noiseAt(y) && this.tailLadder(y)) || body;
    const relative = survival > 0.005 && survival < 0.995 ? 2.5e-4 : 5e-2;
    const attempt = (grid: Grid) => {
      const value = known + grid.density(y);
      const noise = (NOISE_ALLOWANCE * grid.noiseAt(y)) / grid.step;
      const size = Math.abs(value);
      return {
        value,
        error: grid.densityErrorAt(y),
        aim: 1e-5 * size + noise,
        limit: relative * size + noise,
      };
    };
    return this.settle(ladder, attempt, (detail) => detail.density(y));
  }

  /** An error of `enough` will do, if less would be costly. */
  integral(slice: Slice, enough = 0): Estimate {
    return integralOf(this, slice, enough);
  }

  /** E[min(total, y)] is at most this, and seldom much less. */
  limitedMeanBound(y: number): number {
    if (Number.isFinite(this.mean)) return Math.min(y, this.mean);
    const capped = this.terms.map((term) => term.expectedCount * term.claim.limitedMean(y));
    return Math.min(
      y,
      capped.reduce((sum, mean) => sum + mean),
    );
  }
}
