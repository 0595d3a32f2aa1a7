/** The generalised Pareto: S = (1 + xi·(x − threshold)/scale)^(−1/xi), from the threshold up. */
import { ANY_NUMBER, ArgumentError } from "../../arguments";
import { logProbability } from "../../numerics/elementary";
import { shifted } from "../combinators/rescaling";
import { defineForm, number, optionalNumber } from "../form";
import { Continuous } from "./continuous";
import { Exponential } from "./exponential";
import { Pareto } from "./pareto";

/** S = (1 − x/max)^shape: the case of a negative xi. */
class BoundedPareto extends Continuous {
  constructor(
    private readonly shape: number,
    max: number,
  ) {
    super({ min: 0, max });
  }

  override logSf(x: number): number {
    if (x <= 0 || x >= this.max) return x <= 0 ? 0 : -Infinity;
    return this.shape * logProbability((this.max - x) / this.max, x / this.max);
  }

  cdf(x: number): number {
    return 0 - Math.expm1(this.logSf(x));
  }

  sf(x: number): number {
    return Math.exp(this.logSf(x));
  }

  density(x: number): number {
    return x < 0 || x >= this.max ? 0 : (this.shape * this.sf(x)) / (this.max - x);
  }

  override invert(p: number, q: number): number {
    return -this.max * Math.expm1(logProbability(q, p) / this.shape);
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    if (order > 1) return super.layerWithin(attachment, limit, order);
    const room = this.max - attachment;
    const used = -Math.expm1((this.shape + 1) * Math.log1p(-limit / room));
    return (room / (this.shape + 1)) * this.sf(attachment) * used;
  }
}

/** Nearer 0 than this, xi moves no digit of any S that a double can hold. */
const NEGLIGIBLE_XI = 1e-30;

export const gpd = defineForm({
  parameters: { xi: number(ANY_NUMBER), scale: number(), threshold: optionalNumber(0, ANY_NUMBER) },
  build({ xi, scale, threshold }) {
    if (Math.abs(xi) < NEGLIGIBLE_XI) return shifted(new Exponential(scale), threshold);
    const reach = scale / Math.abs(xi);
    if (reach === 0 || reach === Infinity) {
      throw new ArgumentError("scale", "divided by xi is beyond the range of a number");
    }
    if (xi > 0) return new Pareto(1 / xi, reach, threshold);
    return shifted(new BoundedPareto(-1 / xi, reach), threshold);
  },
});
