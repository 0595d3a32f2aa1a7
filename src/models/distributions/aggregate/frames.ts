/**
 * Which grids serve which amounts. The choice depends on the total and on the amount's order of
 * magnitude alone, so questions share grids, and no answer depends on what was asked before.
 */
import { findRoot } from "../../numerics/roots";
import { type Frame, SMALLEST_SIZE } from "./ladder";
import { powerOfTwoAbove, twoTo } from "./powers";
import { chernoffBound, cumulantOf, logZeroOf, lowestPoint, type Term } from "./terms";

/** Each band of amounts reaches four times as far from the base as the last. */
const BAND_RATIO = 4;
/** What wraps round a grid is damped by e^−20, and the rounding at its top magnified by e^10. */
const DAMPING = 20;
/** Rare enough to stay negligible when that damping is undone. */
const LOG_NEVER = -52;

/** Band k holds the amounts from base + unit·4^(k − 1), exclusive, to base + unit·4^k. */
export class Bands {
  /** Above 0 for a large count, whose total is never small: the grids then skip what lies below. */
  readonly base: number = 0;
  /** The total is above this for certain. */
  readonly start: number = 0;
  /** Band 0 holds a typical total. */
  private readonly unit: number;

  constructor(terms: readonly Term[], mayStartLate: boolean) {
    const typical = typicalTotal(terms);
    this.unit = powerOfTwoAbove(3 * typical);
    if (!mayStartLate || logZeroOf(terms) > LOG_NEVER) return;

    const { amount, theta } = chernoffBound(cumulantOf(terms, typical), -1, LOG_NEVER, typical);
    // A normal total would have 10 standard deviations of 10/|θ| each from here to its mean.
    const claimSize = Math.max(...terms.map(({ claim }) => claim.distribution.min - claim.floor));
    const unit = powerOfTwoAbove(Math.max(220 / -theta, 2 * claimSize));
    const base = Math.floor(amount / (unit / 128) - 32) * (unit / 128);
    if (base > 0) [this.base, this.start, this.unit] = [base, base + unit / BAND_RATIO, unit];
  }

  indexOf(y: number): number {
    const index = Math.ceil(Math.log2((y - this.base) / this.unit) / 2);
    return y > this.top(index) ? index + 1 : index;
  }

  top(index: number): number {
    return this.base + this.span(index);
  }

  private span(index: number): number {
    return this.unit * twoTo(2 * index);
  }

  bodyFrame(index: number): Frame {
    const span = this.span(index);
    const period = 2 * span;
    const origin = this.originFor(period);
    return { origin, span, period, theta: -DAMPING / period, firstSize: SMALLEST_SIZE, wrapped: 0 };
  }

  /** Far out, bands are narrower: each reaches √2 times as far as the last. */
  tailIndexOf(y: number): number {
    const index = Math.ceil(2 * Math.log2((y - this.base) / this.unit));
    return y > this.tailTop(index) ? index + 1 : index;
  }

  tailTop(index: number): number {
    return this.base + this.unit * twoTo(index >> 1) * (index & 1 ? Math.SQRT2 : 1);
  }

  /**
   * A frame that is tilted towards the band (Esscher's transform), so that S keeps its digits there
   * however small it is. The tilt stops short of the band if more would wrap round than it saves.
   */
  tailFrame(index: number, terms: readonly Term[]): Frame | undefined {
    const span = this.tailTop(index) - this.base;
    const period = powerOfTwoAbove(2.8 * span);
    const origin = this.originFor(period);
    const cumulant = cumulantOf(terms, span + period / 10, true);
    const logBound = (theta: number, y: number) => cumulant(theta) - theta * y;
    const best = (y: number) =>
      lowestPoint((theta) => logBound(theta, y), 0, MOST_TILT / span, 0.5 / span);

    const [lower, upper] = [this.tailTop(index - 1), this.tailTop(index)];
    // The lower part of the band, where S is larger, matters more.
    const centred = best(lower + (upper - lower) / 3);
    const logBeyond = best(lower + period).value;
    const logWrapped = (theta: number) => logBeyond + theta * period;
    const overrun = (theta: number) => logWrapped(theta) - logBound(theta, upper) - LOG_ROUNDING;
    const least = 0.1 / span;
    if (!(centred.at > least && overrun(least) < 0)) return undefined;
    const theta =
      overrun(centred.at) < 0 ? centred.at : findRoot(overrun, least, centred.at, 0.1 / span);
    const firstSize = Math.max(powerOfTwoAbove(theta * period), SMALLEST_SIZE);
    return { origin, span, period, theta, firstSize, wrapped: Math.exp(logWrapped(theta)) };
  }

  private originFor(period: number): number {
    const coarsest = period / SMALLEST_SIZE;
    return Math.floor(this.base / coarsest) * coarsest;
  }
}

/** exp(tilt·amount) must stay within a double. */
const MOST_TILT = 400;
const LOG_ROUNDING = Math.log(1e-14);

/** Roughly the size of a total that is not 0: the mean, without the rarest claims. */
function typicalTotal(terms: readonly Term[]): number {
  return terms.reduce((sum, { claim, expectedCount }) => {
    const { distribution, positive, floor } = claim;
    if (positive === 0) return sum;
    const claims = Math.max(expectedCount * positive, 1);
    const rare = (0.1 * positive) / claims;
    const large = Math.min(distribution.inverseSf(rare) - floor, 1e250);
    return sum + (claims * claim.limitedMean(Math.max(large, 1e-250))) / positive;
  }, 0);
}
