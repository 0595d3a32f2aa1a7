import { ANY_NUMBER } from "../../arguments";
import {
  millsDecay,
  normalCdf,
  normalLogSf,
  normalPdf,
  normalQuantile,
  normalSf,
} from "../../numerics/normal";
import { LEAST_SHARE_KEPT } from "../accuracy";
import { defineForm, number } from "../form";
import { integrateLayer } from "../tail-integral";
import { Continuous } from "./continuous";

/** Φ⁻¹(p), from the smaller of p and q = 1 − p. */
export function standardScore(p: number, q: number): number {
  return p <= q ? normalQuantile(p) : -normalQuantile(q);
}

/** The normal distribution. Its negative values are kept. */
export class Normal extends Continuous {
  constructor(
    private readonly centre: number,
    private readonly sd: number,
  ) {
    super({ min: -Infinity, max: Infinity });
  }

  private score(x: number): number {
    return (x - this.centre) / this.sd;
  }

  cdf(x: number): number {
    return normalCdf(this.score(x));
  }

  sf(x: number): number {
    return normalSf(this.score(x));
  }

  override logSf(x: number): number {
    return normalLogSf(this.score(x));
  }

  density(x: number): number {
    return normalPdf(this.score(x)) / this.sd;
  }

  override invert(p: number, q: number): number {
    return this.centre + this.sd * standardScore(p, q);
  }

  override hasExponentialMoment(): boolean {
    return true;
  }

  protected override finiteMean(): number {
    return this.centre;
  }

  protected override finiteCentralMoment(order: number): number {
    return order === 3 ? 0 : (order - 1) * this.sd ** order;
  }

  protected override layerWithin(attachment: number, limit: number, order: number): number {
    return this.layerAbove(attachment - this.centre, limit, order);
  }

  protected override shortfallWithin(level: number, limit: number, order: number): number {
    return this.layerAbove(this.centre - level, limit, order);
  }

  /** Measured from the centre, so that a large mean costs a small spread no digits. */
  private layerAbove(distance: number, limit: number, order: number): number {
    if (order === 1) {
      const excess = this.stopLoss(distance);
      const layer = excess - this.stopLoss(distance + limit);
      if (layer > LEAST_SHARE_KEPT * excess) return layer;
    }
    return integrateLayer(new Normal(0, this.sd), distance, limit, order);
  }

  private stopLoss(distance: number): number {
    const z = Math.abs(distance) / this.sd;
    return this.sd * normalPdf(z) * millsDecay(z) + Math.max(-distance, 0);
  }
}

export const normal = defineForm({
  parameters: { mean: number(ANY_NUMBER), sd: number() },
  byMoments: (mean, sd) => ({ mean, sd }),
  build: ({ mean, sd }) => new Normal(mean, sd),
});
