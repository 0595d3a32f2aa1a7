/** S and the density of a total, each with its error. Amounts here start from 0. */
import { clamp } from "../../numerics/elementary";
import { exactPartOf, type ExactPart } from "./exact-part";
import { Bands } from "./frames";
import { type Estimate, type Frame, type GridSource, Ladder, LARGEST_CHEAP_SIZE } from "./ladder";
import type { Term } from "./terms";
import { type Layout, tiltedTails } from "./transform";

/** The gap between two grids that is aimed for. The finer is then some hundred times better. */
export const AIM = 5e-8;
/** Below this many times its rounding, S is taken from a grid that is tilted towards it. */
export const CLEAR_OF_NOISE = 1e6;
/** Grids reach this far. Beyond it a total is its largest claim. */
export const FARTHEST = 1e290;
export const NEAREST = 1e-290;

const LARGEST_SIZE = 2 ** 20;
/** The points, in transforms of a plain compound, that one question may use: about a second's work. */
const POINTS_FOR_A_QUESTION = 2.5 * LARGEST_SIZE;

/** The error that is promised of F and S. */
export const survivalTolerance = (survival: number) => clamp(1e-3 * survival, 1e-9, 1e-6);

export interface TailLadder {
  readonly ladder: Ladder;
  readonly wrapped: number;
}

export class Solver implements GridSource {
  readonly exact: ExactPart;
  private knownBands?: Bands;
  private readonly bodyLadders = new Map<number, Ladder>();
  private readonly tailLadders = new Map<number, TailLadder | undefined>();
  /** The largest costly grid of each ladder that the question in hand has used. */
  private readonly used = new Map<Ladder, number>();
  private readonly costOfPoint: number;

  constructor(
    readonly terms: readonly Term[],
    /** The mean, which may be infinite. */
    readonly mean: number,
    readonly retain: (bytes: number) => void,
  ) {
    this.exact = exactPartOf(terms);
    retain(40 * this.exact.size);
    const powers = (this.exact.counts ?? []).reduce((sum, { alone }) => sum + alone.length, 0);
    this.costOfPoint = 0.4 + 0.6 * terms.length + powers / 100;
  }

  get bands(): Bands {
    return (this.knownBands ??= new Bands(this.terms, !this.exact.counts));
  }

  /** Starts a question, with its own allowance of work. */
  begin(): this {
    if (this.used.size > 0) this.used.clear();
    return this;
  }

  /** A grid is charged whether or not it is already built, so a refusal never depends on that. */
  affords(ladder: Ladder, size: number): boolean {
    if (size * this.costOfPoint <= 4 * LARGEST_CHEAP_SIZE) return true;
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

  tailLadder(index: number): TailLadder | undefined {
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
    return new Ladder(frame, this);
  }

  /** S(y), for y from 0 up. */
  survival(y: number): Estimate {
    const known = this.exact.sf(y);
    if (this.exact.isWhole) return { value: known, error: 0 };
    if (y <= Math.max(this.bands.start, this.exact.slack(y), NEAREST)) {
      return { value: known + (1 - this.exact.mass), error: 0 };
    }
    if (y > FARTHEST) return { value: this.survivalByOneClaim(y), error: 0 };

    const body = this.survivalOn(this.bodyLadder(this.bands.indexOf(y)), y, known);
    if (body.value > CLEAR_OF_NOISE * body.noise) return body;
    const far = this.tailLadder(this.bands.tailIndexOf(y));
    const tail = far && this.survivalOn(far.ladder, y, known, far.wrapped);
    const best = tail && tail.error < body.error ? tail : body;
    if (best.error < 1e-5 * best.value) return best;
    const byOneClaim = this.survivalByOneClaim(y);
    const isConsistent = byOneClaim >= best.value - 2 * best.error;
    return isConsistent ? { value: byOneClaim, error: best.error } : best;
  }

  private survivalOn(ladder: Ladder, y: number, known: number, wrapped = 0) {
    return ladder.climb((grid) => {
      const value = known + grid.sf(y);
      const noise = grid.noiseAt(y) + wrapped;
      const limit = survivalTolerance(value) / 2;
      const aim = Math.min(AIM * Math.abs(value) + 10 * noise, limit);
      return { value, error: grid.errorAt(y) + noise, aim, limit, noise };
    });
  }

  /** What S tends to in a heavy tail: the chance that one claim makes up the whole excess. */
  survivalByOneClaim(y: number): number {
    return this.terms.reduce(
      (sum, { expectedCount, claim }) =>
        sum + expectedCount * claim.distribution.sf(y - this.restOfTotal(y) + claim.floor),
      0,
    );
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

  /** What the other claims add to one that is near y. */
  restOfTotal(y: number): number {
    return this.mean < y / 100 ? this.mean : 0;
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
    return ladder.climb((grid) => {
      const value = known + grid.density(y);
      const survival = this.exact.sf(y) + grid.sf(y);
      const limit = survival > 0.005 && survival < 0.995 ? 5e-4 * value : Infinity;
      const aim = 1e-5 * value + (10 * grid.noiseAt(y)) / grid.step;
      return { value, error: grid.errorAt(y) / grid.step, aim, limit };
    });
  }
}
