import { ArgumentError, show } from "../../arguments";
import { expm1OverX, logProbability, logRatio } from "../../numerics/elementary";
import { defineForm, number } from "../form";
import { Continuous } from "./continuous";

/** S = (scale/(x − min + scale))^shape, from min up. */
export class Pareto extends Continuous {
  constructor(
    private readonly shape: number,
    private readonly scale: number,
    min = 0,
  ) {
    super({ min, max: Infinity, tailIndex: shape });
  }

  override logSf(x: number): number {
    return x > this.min ? -this.shape * logGrowth(x - this.min, this.scale) : 0;
  }

  cdf(x: number): number {
    return 0 - Math.expm1(this.logSf(x));
  }

  sf(x: number): number {
    return Math.exp(this.logSf(x));
  }

  density(x: number): number {
    return x < this.min ? 0 : (this.shape * this.sf(x)) / (x - this.min + this.scale);
  }

  override invert(p: number, q: number): number {
    return this.min + this.scale * Math.expm1(-logProbability(q, p) / this.shape);
  }

  protected override finiteMean(): number {
    return this.min + this.scale / (this.shape - 1);
  }

  protected override finiteCentralMoment(order: number): number {
    const { shape } = this;
    const excess = this.scale / (shape - 1);
    const variance = excess ** 2 * (shape / (shape - 2));
    if (order === 2) return variance;
    if (order === 3) return 2 * variance * excess * ((shape + 1) / (shape - 3));
    return super.finiteCentralMoment(order);
  }

  /** The excess over any attachment is again a Pareto, with a larger scale. */
  protected override layerWithin(attachment: number, limit: number, order: number): number {
    const scale = attachment - this.min + this.scale;
    if (limit === Infinity) {
      let logMoment = this.logSf(attachment);
      for (let n = 1; n <= order; n++) logMoment += logRatio(scale, (this.shape - n) / n);
      return Math.exp(logMoment);
    }
    if (order > 1) return super.layerWithin(attachment, limit, order);
    const span = logGrowth(limit, scale);
    const height =
      attachment > this.min ? Math.exp(this.logSf(attachment) + Math.log(scale)) : scale;
    return height * span * expm1OverX((1 - this.shape) * span);
  }
}

/** ln(1 + step/start), even where the ratio overflows. */
function logGrowth(step: number, start: number): number {
  const ratio = step / start;
  return ratio < 1e300 ? Math.log1p(ratio) : logRatio(step, start);
}

export const pareto = defineForm({
  parameters: { shape: number(), scale: number() },
  byMoments(mean, sd) {
    const cv = sd / mean;
    if (!(cv > 1)) throw new ArgumentError("cv", `(sd/mean) must be above 1, not ${show(cv)}`);
    const shape = 2 + 2 / ((cv - 1) * (cv + 1));
    return { shape, scale: mean * (shape - 1) };
  },
  build: ({ shape, scale }) => new Pareto(shape, scale),
});

export const pareto1 = defineForm({
  parameters: { shape: number(), min: number() },
  build: ({ shape, min }) => new Pareto(shape, min, min),
});
