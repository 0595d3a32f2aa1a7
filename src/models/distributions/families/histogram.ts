import { ANY_NUMBER, ArgumentError, plural, show } from "../../arguments";
import { clamp } from "../../numerics/elementary";
import { firstPassing } from "../../numerics/roots";
import { Distribution, stackedMoment } from "../distribution";
import { defineForm, number, numbers, WEIGHTS } from "../form";
import { countUpTo, normalised, runningTotals, valuesBetween } from "../weights";

/** Uniform within each band. */
export class Histogram extends Distribution {
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private mirrored?: Histogram;

  /** `breaks` rise strictly. The bands' `probabilities` add up to 1, and neither end's is 0. */
  constructor(
    private readonly breaks: readonly number[],
    private readonly probabilities: readonly number[],
  ) {
    super({ min: breaks[0], max: breaks[breaks.length - 1] });
    ({ before: this.before, after: this.after } = runningTotals(probabilities));
  }

  /** The band that holds x, or the nearest. */
  private bandOf(x: number): number {
    return clamp(countUpTo(this.breaks, x) - 1, 0, this.probabilities.length - 1);
  }

  /** The probability of a stretch this long within a band. */
  private across(band: number, length: number): number {
    const width = this.breaks[band + 1] - this.breaks[band];
    return this.probabilities[band] * clamp(length / width, 0, 1);
  }

  cdf(x: number): number {
    if (x >= this.max) return 1;
    const band = this.bandOf(x);
    return Math.min(this.before[band] + this.across(band, x - this.breaks[band]), 1);
  }

  sf(x: number): number {
    if (x <= this.min) return 1;
    const band = this.bandOf(x);
    return Math.min(this.after[band + 1] + this.across(band, this.breaks[band + 1] - x), 1);
  }

  density(x: number): number {
    if (x < this.min || x >= this.max) return 0;
    const band = this.bandOf(x);
    return this.probabilities[band] / (this.breaks[band + 1] - this.breaks[band]);
  }

  override hasDensityIn(lower: number, upper: number): boolean {
    if (!super.hasDensityIn(lower, upper)) return false;
    for (let band = this.bandOf(lower); this.breaks[band] < upper; band++) {
      if (this.probabilities[band] > 0) return true;
    }
    return false;
  }

  override kinks(lower: number, upper: number): number[] {
    return valuesBetween(this.breaks, lower, upper);
  }

  override invert(p: number, q: number): number {
    const { before, after, breaks, probabilities } = this;
    const reaches = (at: number) => (p <= q ? before[at + 1] >= p : after[at + 1] <= q);
    const band = firstPassing(reaches, 0, probabilities.length - 1);
    const [low, high] = [breaks[band], breaks[band + 1]];
    const length = (probability: number) => (probability / probabilities[band]) * (high - low);
    return clamp(
      p <= q ? low + length(p - before[band]) : high - length(q - after[band + 1]),
      low,
      high,
    );
  }

  /** S is straight within a band, so each band's part of the integral is exact. */
  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const { breaks, probabilities, after } = this;
    let total = 0;
    for (let band = this.bandOf(attachment); band < probabilities.length; band++) {
      const from = Math.max(breaks[band] - attachment, 0);
      if (from >= limit) break;
      const end = breaks[band + 1] - attachment;
      const to = Math.min(end, limit);
      const first = after[band + 1] + this.across(band, end - from);
      const last = after[band + 1] + this.across(band, end - to);
      const moment = (power: number) =>
        ((to - from) ** power * (first + power * last)) / (power + 1);
      total += stackedMoment(from, order, moment);
    }
    return total;
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    this.mirrored ??= new Histogram(
      this.breaks.map((x) => -x).reverse(),
      [...this.probabilities].reverse(),
    );
    return this.mirrored.layerWithin(-level, limit, order);
  }
}

function checkSpan(argument: string, span: number): void {
  if (span === Infinity) throw new ArgumentError(argument, "must span less than 1e308");
}

export const histogram = defineForm({
  parameters: { breaks: numbers(ANY_NUMBER), weights: WEIGHTS },
  build({ breaks, weights }) {
    const fall = breaks.findIndex((value, index) => index > 0 && value <= breaks[index - 1]);
    if (fall > 0) {
      const pair = `${show(breaks[fall])} follows ${show(breaks[fall - 1])}`;
      throw new ArgumentError("breaks", `must rise, but ${pair}`);
    }
    if (weights.length !== breaks.length - 1) {
      const counts = `${plural(weights.length, "weight")} for ${plural(breaks.length, "break")}`;
      throw new ArgumentError("weights", `must be one fewer than the breaks, not ${counts}`);
    }
    checkSpan("breaks", breaks[weights.length] - breaks[0]);
    const shares = normalised(weights);
    const isFilled = shares.map((share) => share > 0);
    const [first, last] = [isFilled.indexOf(true), isFilled.lastIndexOf(true)];
    return new Histogram(breaks.slice(first, last + 2), shares.slice(first, last + 1));
  },
});

export const uniform = defineForm({
  parameters: { min: number(ANY_NUMBER), max: number(ANY_NUMBER) },
  build({ min, max }) {
    if (max <= min) {
      throw new ArgumentError("max", `must be above min, ${show(min)}, not ${show(max)}`);
    }
    checkSpan("max", max - min);
    return new Histogram([min, max], [1]);
  },
});
