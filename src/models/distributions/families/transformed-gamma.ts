import { ArgumentError } from "../../arguments";
import { log1mExp, logRatio } from "../../numerics/elementary";
import {
  gammaP,
  gammaQ,
  inverseGamma,
  logGamma,
  logGammaKernel,
  logGammaP,
  logGammaQ,
  logGammaRatio,
} from "../../numerics/gamma";
import { SPECIAL_FUNCTION_COST } from "../accuracy";
import { defineForm, number } from "../form";
import { searchQuantile } from "../quantile-search";
import { densityAtZero, Severity } from "./continuous";

/** Below this, P(shape, t) is its leading term t^shape/Γ(shape + 1), and t may underflow. */
const TINY = 1e-200;

/** (X/scale)^power is a standard gamma. A power of 1 gives the gamma, and −1 the inverse gamma. */
export class TransformedGamma extends Severity {
  constructor(
    readonly shape: number,
    readonly power: number,
    readonly scale: number,
  ) {
    super({
      min: 0,
      max: Infinity,
      tailIndex: power < 0 ? -shape * power : Infinity,
      cost: SPECIAL_FUNCTION_COST,
    });
  }

  protected standard(x: number): number {
    const ratio = Math.max(x, 0) / this.scale;
    if (this.power === 1) return ratio;
    const isInRange = ratio > 1e-300 && ratio < 1e300;
    return isInRange ? ratio ** this.power : Math.exp(this.logStandard(x));
  }

  private logStandard(x: number): number {
    return this.power * logRatio(Math.max(x, 0), this.scale);
  }

  private logLeadingTerm(shape: number, x: number): number {
    return shape * this.logStandard(x) - logGamma(shape + 1);
  }

  /** The chance that a standard gamma of this shape lies below, or above, the image of x. */
  private standardTail(shape: number, x: number, isLower: boolean): number {
    const t = this.standard(x);
    if (t > TINY) return isLower ? gammaP(shape, t) : gammaQ(shape, t);
    const logLower = this.logLeadingTerm(shape, x);
    return isLower ? Math.exp(logLower) : -Math.expm1(logLower);
  }

  cdf(x: number): number {
    return this.standardTail(this.shape, x, this.power > 0);
  }

  sf(x: number): number {
    return this.standardTail(this.shape, x, this.power < 0);
  }

  override logSf(x: number): number {
    const { shape, power } = this;
    const t = this.standard(x);
    if (t > TINY) return power > 0 ? logGammaQ(shape, t) : logGammaP(shape, t);
    return power > 0 ? log1mExp(this.logLeadingTerm(shape, x)) : this.logLeadingTerm(shape, x);
  }

  density(x: number): number {
    const { shape, power, scale } = this;
    if (x < 0 || (x === 0 && power < 0)) return 0;
    if (x === 0) return densityAtZero(shape * power, power / scale / Math.exp(logGamma(shape)));
    const t = this.standard(x);
    const logKernel =
      t > TINY ? logGammaKernel(shape, t) : this.logLeadingTerm(shape, x) + Math.log(shape);
    return Math.abs(power) * Math.exp(logKernel - Math.log(x));
  }

  override invert(p: number, q: number): number {
    const t = this.power > 0 ? inverseGamma(this.shape, p, q) : inverseGamma(this.shape, q, p);
    if (t === undefined) return searchQuantile(this, p, q, this.scale);
    return this.scale * t ** (1 / this.power);
  }

  override hasExponentialMoment(r: number): boolean {
    return this.power > 1 || r * this.scale < (this.power === 1 ? 1 : Number.MIN_VALUE);
  }

  protected rawMoment(order: number): number {
    const { shape, power, scale } = this;
    if (Math.abs(power) !== 1) {
      return Math.exp(order * Math.log(scale) + logGammaRatio(shape, order / power));
    }
    let moment = 1;
    for (let n = 0; n < order; n++) {
      moment *= power > 0 ? scale * (shape + n) : scale / (shape - n - 1);
    }
    return moment;
  }

  protected shareOfMeanAbove(x: number): number {
    return this.standardTail(this.shape + 1 / this.power, x, this.power < 0);
  }

  protected override finiteCentralMoment(order: number): number {
    const { shape, power, scale } = this;
    if (power === 1) return [1, 2, 3 * shape + 6][order - 2] * shape * scale ** order;
    if (power !== -1 || order > 3) return super.finiteCentralMoment(order);
    const variance = this.mean() ** 2 / (shape - 2);
    return order === 2 ? variance : (4 * variance * this.mean()) / (shape - 3);
  }
}

export const gamma = defineForm({
  parameters: { shape: number(), scale: number() },
  byMoments: (mean, sd) => ({ shape: (mean / sd) ** 2, scale: sd * (sd / mean) }),
  build: ({ shape, scale }) => new TransformedGamma(shape, 1, scale),
});

export const invgamma = defineForm({
  parameters: { shape: number(), scale: number() },
  byMoments(mean, sd) {
    const precision = (mean / sd) ** 2;
    if (precision < 1e-6) throw new ArgumentError("cv", "must be at most 1,000");
    return { shape: 2 + precision, scale: mean * (1 + precision) };
  },
  build: ({ shape, scale }) => new TransformedGamma(shape, -1, scale),
});

export const trgamma = defineForm({
  parameters: { shape1: number(), shape2: number(), scale: number() },
  build: ({ shape1, shape2, scale }) => new TransformedGamma(shape1, shape2, scale),
});
