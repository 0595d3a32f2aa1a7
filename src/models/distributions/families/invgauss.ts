import {
  LOG_ROOT_TWO_PI,
  millsDecay,
  millsRatio,
  normalCdf,
  normalPdf,
  normalSf,
} from "../../numerics/normal";
import { kronrodPanel } from "../../numerics/quadrature";
import { defineForm, number } from "../form";
import { searchQuantile } from "../quantile-search";
import { Severity } from "./continuous";

/**
 * The inverse Gaussian, with variance mean³/shape. With r = √(shape/x), z = r·(x/mean − 1) and R the
 * Mills ratio, F = Φ(z) + φ(z)·R(z + 2r), which needs no exp(2·shape/mean).
 */
export class InverseGaussian extends Severity {
  constructor(
    private readonly centre: number,
    private readonly shape: number,
  ) {
    super({ min: 0, max: Infinity });
  }

  private scores(x: number): { z: number; r: number } {
    const r = Math.sqrt(this.shape) / Math.sqrt(x);
    return { z: r * ((x - this.centre) / this.centre), r };
  }

  /** φ(z)·R(z + 2r). */
  private reflection(z: number, r: number): number {
    return normalPdf(z) && normalPdf(z) * millsRatio(z + 2 * r);
  }

  cdf(x: number): number {
    if (x <= 0 || x === Infinity) return x <= 0 ? 0 : 1;
    const { z, r } = this.scores(x);
    return Math.min(normalCdf(z) + this.reflection(z, r), 1);
  }

  sf(x: number): number {
    return Math.exp(this.logSf(x));
  }

  override logSf(x: number): number {
    const below = this.cdf(x);
    if (below < 0.99) return Math.log1p(-below);
    const { z, r } = this.scores(x);
    if (!(z < Infinity)) return -Infinity;
    return Math.log(millsDrop(z, 2 * r)) - 0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  density(x: number): number {
    if (x <= 0 || x === Infinity) return 0;
    const { z, r } = this.scores(x);
    return normalPdf(z) && (r * normalPdf(z)) / x;
  }

  override invert(p: number, q: number): number {
    return searchQuantile(this, p, q, this.centre);
  }

  override hasExponentialMoment(r: number): boolean {
    return 2 * r * this.centre <= this.shape / this.centre;
  }

  protected rawMoment(order: number): number {
    const c = this.centre / this.shape;
    const factors = [1, 1 + c, 1 + c * (3 + 3 * c), 1 + c * (6 + c * (15 + 15 * c))];
    return this.centre ** order * factors[order - 1];
  }

  protected shareOfMeanAbove(x: number): number {
    const { z, r } = this.scores(x);
    return normalSf(z) + this.reflection(z, r);
  }

  protected override finiteCentralMoment(order: number): number {
    const c = this.centre / this.shape;
    return this.centre ** order * [c, 3 * c * c, c * c * (3 + 15 * c)][order - 2];
  }
}

/** R(z) − R(z + width), for z not far below 0. Across a narrow gap it integrates the slope. */
function millsDrop(z: number, width: number): number {
  const ratio = (t: number) => (t < 0 ? normalSf(t) / normalPdf(t) : millsRatio(t));
  if (width > 0.01 * Math.max(z, 1)) return ratio(z) - ratio(z + width);
  const decay = (t: number) => (t < 0 ? 1 - t * ratio(t) : millsDecay(t));
  return kronrodPanel((offset) => decay(z + offset), 0, width).value;
}

export const invgauss = defineForm({
  parameters: { mean: number(), shape: number() },
  byMoments: (mean, sd) => ({ mean, shape: mean * (mean / sd) ** 2 }),
  build: ({ mean, shape }) => new InverseGaussian(mean, shape),
});
