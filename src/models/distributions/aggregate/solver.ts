/** S and the density of a total, each with its error. Amounts here start from 0. */
import type { Slice } from "./atoms";
import { exactPartOf, type ExactPart, unitOf } from "./exact-part";
import { Bands } from "./frames";
import type { Grid } from "./grid";
import { type Estimate, type Frame, type GridSource, Ladder, type Trial } from "./ladder";
import { integralOf } from "./layers";
import { OneClaimTail } from "./one-claim";
import { type Resonance, resonancesOf, ripplesOf } from "./ripple";
import { stratify } from "./strata";
import { type Inner, Stratified } from "./stratified";
import type { Term } from "./terms";
import {
  AIM,
  CLEAR_OF_NOISE,
  FARTHEST,
  NEAREST,
  NOISE_ALLOWANCE,
  survivalTolerance,
} from "./tolerances";
import { type Layout, tiltedTails } from "./transform";
import { fromUnits, inUnits, type Unit } from "./unit";

const LARGEST_SIZE = 2 ** 20;
/** The points, in transforms of a plain compound, that one question may use: about a second's work. */
const POINTS_FOR_A_QUESTION = 2.5 * LARGEST_SIZE;

/** Strata are tried before any grid larger than this, and their own grids stop here. */
export const MODEST_SIZE = 2 ** 14;

export interface TailLadder {
  readonly ladder: Ladder;
  readonly wrapped: number;
}

export class Solver implements GridSource, Inner {
  readonly exact: ExactPart;
  /** May be infinite. */
  readonly mean: number;
  /** The unit of the claims' point masses. */
  private readonly unit: Unit | undefined;
  /** The same, if the total takes no other values. */
  readonly lattice: Unit | undefined;
  private knownBands?: Bands;
  private knownOneClaim?: OneClaimTail;
  private knownResonances?: Resonance[];
  private knownStrata?: { readonly strata: Stratified | undefined };
  private readonly bodyLadders = new Map<number, Ladder>();
  private readonly tailLadders = new Map<number, TailLadder | undefined>();
  /** The largest costly grid of each ladder that the question in hand has used. */
  private readonly used = new Map<Ladder, number>();
  private readonly costOfPoint: number;

  constructor(
    readonly terms: readonly Term[],
    readonly retain: (bytes: number) => void,
    private readonly isStratum = false,
  ) {
    this.mean = terms.reduce(
      (sum, { expectedCount, claim }) =>
        sum + expectedCount * (claim.distribution.mean() - claim.floor),
      0,
    );
    this.unit = unitOf(terms);
    this.lattice = terms.every(({ claim }) => claim.continuous === 0) ? this.unit : undefined;
    this.exact = exactPartOf(terms, this.unit);
    retain(2000 + 40 * this.exact.size);
    const powers = (this.exact.counts ?? []).reduce((sum, { alone }) => sum + alone.length, 0);
    this.costOfPoint = 0.4 + 0.6 * terms.length + powers / 100;
  }

  get isListed(): boolean {
    return this.exact.isWhole;
  }

  get bands(): Bands {
    return (this.knownBands ??= new Bands(this.terms, !this.exact.counts));
  }

  get oneClaim(): OneClaimTail {
    return (this.knownOneClaim ??= new OneClaimTail(this.terms, this.mean, this.bands.top(0)));
  }

  /** Totals of a few amounts fall in patterns that a grid cannot judge, but their strata are exact. */
  get prefersStrata(): boolean {
    const isLumpy = ({ claim }: Term) => claim.continuous === 0 && claim.atoms.length <= 4;
    return this.terms.every(isLumpy) && this.strata !== undefined;
  }

  get strata(): Stratified | undefined {
    if (!this.knownStrata) {
      const strata = this.isStratum ? undefined : stratify(this.terms, this.retain);
      strata?.forEach(({ bases }) => this.retain(500 + 24 * bases.length));
      const solve = (terms: Term[]) => new Solver(terms, this.retain, true);
      this.knownStrata = {
        strata: strata && new Stratified(strata, solve, (y) => this.exact.slack(y)),
      };
    }
    return this.knownStrata.strata;
  }

  /** Starts a question, with its own allowance of work. */
  begin(): this {
    if (this.used.size > 0) this.used.clear();
    return this;
  }

  /** A grid is charged whether or not it is already built, so a refusal never depends on that. */
  affords(ladder: Ladder, size: number): boolean {
    if (size * this.costOfPoint <= 2 * MODEST_SIZE) return true;
    if (this.isStratum) return false;
    const before = this.used.get(ladder) ?? 0;
    if (size <= before) return true;
    let points = size - before;
    for (const largest of this.used.values()) points += largest;
    if (size > LARGEST_SIZE || 2 * points * this.costOfPoint > POINTS_FOR_A_QUESTION) return false;
    this.used.set(ladder, size);
    return true;
  }

  tiltedTails(layout: Layout) {
    return tiltedTails(this.terms, this.exact.counts, layout);
  }

  bodyLadder(index: number): Ladder {
    let ladder = this.bodyLadders.get(index);
    if (!ladder) this.bodyLadders.set(index, (ladder = this.ladderOn(this.bands.bodyFrame(index))));
    return ladder;
  }

  /** A stratum has none: its errors count beside the whole, not beside its own tail. */
  tailLadder(index: number): TailLadder | undefined {
    if (this.isStratum) return undefined;
    if (!this.tailLadders.has(index)) {
      const frame = this.bands.tailFrame(index, this.terms);
      this.tailLadders.set(
        index,
        frame && { ladder: this.ladderOn(frame), wrapped: frame.wrapped },
      );
    }
    return this.tailLadders.get(index);
  }

  private ladderOn(frame: Frame): Ladder {
    const { terms, unit, lattice } = this;
    const length = unit && fromUnits(1, unit);
    // `onGrid` already allows for the steps of a lattice.
    this.knownResonances ??= resonancesOf(terms, length).filter(
      ({ period }) => !lattice || period > 1.5 * fromUnits(1, lattice),
    );
    const top = frame.origin + frame.span;
    return new Ladder(frame, ripplesOf(terms, this.exact, this.knownResonances, top), this);
  }

  /** Where to read a grid for S(y): on a lattice, half-way to the next point. */
  onGrid(y: number, grid: Grid): number {
    const { lattice } = this;
    if (!lattice) return y;
    const nearest = inUnits(y, lattice);
    const isBelow = y + this.exact.slack(y) < fromUnits(nearest, lattice);
    return grid.within(fromUnits(nearest + (isBelow ? -0.5 : 0.5), lattice));
  }

  /** Climbs `ladder`, turning to the strata before its grids grow costly. */
  settle<T extends Trial>(
    ladder: Ladder,
    attempt: (fine: Grid, coarse: Grid) => T,
    ask: (strata: Stratified) => Estimate | undefined,
  ): T {
    const modest = ladder.climb(attempt, this.prefersStrata ? 0 : MODEST_SIZE);
    if (modest.error <= modest.limit && !this.prefersStrata) return modest;
    const split = this.strata && ask(this.strata);
    const isSettled = split && split.error <= Math.max(modest.limit, AIM * Math.abs(split.value));
    return isSettled ? { ...modest, ...split } : ladder.climb(attempt);
  }

  integral(slice: Slice): Estimate {
    return integralOf(this, slice);
  }

  /** S(y), for y from 0 up. */
  survival(y: number): Estimate {
    const known = this.exact.sf(y);
    if (this.exact.isWhole) return { value: known, error: 0 };
    if (y <= Math.max(this.bands.start, this.exact.slack(y), NEAREST)) {
      return { value: known + (1 - this.exact.mass), error: 0 };
    }
    return this.survivalIfByOneClaim(y) ?? this.survivalFromGrids(y, known);
  }

  /** S(y), if y is so far out that no grid is needed. */
  survivalIfByOneClaim(y: number): Estimate | undefined {
    if (y <= this.bands.top(3)) return undefined;
    const estimate = this.oneClaim.survival(y);
    return estimate.error <= AIM * estimate.value || y > FARTHEST ? estimate : undefined;
  }

  private survivalFromGrids(y: number, known: number): Estimate {
    const body = this.survivalOn(this.bodyLadder(this.bands.indexOf(y)), y, known);
    if (body.value > CLEAR_OF_NOISE * body.noise) return body;
    const far = this.tailLadder(this.bands.tailIndexOf(y));
    const tail = far && this.survivalOn(far.ladder, y, known, far.wrapped);
    const best = tail && tail.error < body.error ? tail : body;
    const byOneClaim = this.oneClaim.survival(y);
    if (byOneClaim.error < best.error) return byOneClaim;
    // What is lost in the noise is at least the chance that one claim is so large.
    return best.value > best.error ? best : { ...best, value: byOneClaim.value };
  }

  private survivalOn(ladder: Ladder, y: number, known: number, wrapped = 0) {
    const attempt = (grid: Grid) => {
      const at = this.onGrid(y, grid);
      const value = known + grid.sf(at);
      const noise = grid.noiseAt(at) + wrapped;
      const limit = survivalTolerance(value) / 4;
      const aim = Math.min(AIM * Math.abs(value) + NOISE_ALLOWANCE * noise, limit);
      return { value, error: grid.errorAt(at) + noise, aim, limit, noise };
    };
    return this.settle(ladder, attempt, (strata) => strata.survival(y));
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

  /** The density of the continuous part, just to the right of y. */
  density(y: number): Estimate {
    const known = this.exact.density(y);
    const isOffGrid =
      this.exact.isWhole || y <= Math.max(this.bands.start, NEAREST) || y > FARTHEST;
    if (isOffGrid || known === Infinity) return { value: known, error: 0 };
    const body = this.bodyLadder(this.bands.indexOf(y));
    const isFar = this.survival(y).value < CLEAR_OF_NOISE * body.lowest.noiseAt(y);
    const ladder = (isFar && this.tailLadder(this.bands.tailIndexOf(y))?.ladder) || body;
    const attempt = (grid: Grid) => {
      const value = known + grid.density(y);
      const survival = this.exact.sf(y) + grid.sf(y);
      const noise = (NOISE_ALLOWANCE * grid.noiseAt(y)) / grid.step;
      const isPromised = survival > 0.005 && survival < 0.995;
      const limit = (isPromised ? 5e-4 : 5e-2) * Math.abs(value) + noise;
      return { value, error: grid.densityErrorAt(y), aim: 1e-5 * value + noise, limit };
    };
    return this.settle(ladder, attempt, (strata) => strata.density(y));
  }
}
