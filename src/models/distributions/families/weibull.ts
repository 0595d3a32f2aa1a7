import { log1pExp, logProbability } from "../../numerics/elementary";
import { logGamma } from "../../numerics/gamma";
import { findPositiveRoot } from "../../numerics/roots";
import { defineForm, number } from "../form";
import { TransformedGamma } from "./transformed-gamma";

/** S = exp(−(x/scale)^shape): a transformed gamma whose tails are elementary. */
export class Weibull extends TransformedGamma {
  constructor(shape: number, scale: number) {
    super(1, shape, scale);
  }

  override logSf(x: number): number {
    return 0 - this.standard(x);
  }

  override cdf(x: number): number {
    return 0 - Math.expm1(this.logSf(x));
  }

  override sf(x: number): number {
    return Math.exp(this.logSf(x));
  }

  override invert(p: number, q: number): number {
    return this.scale * (-logProbability(q, p)) ** (1 / this.power);
  }
}

/** Riemann's ζ(2) to ζ(8). */
const ZETA = [
  1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492,
  1.008349277381923, 1.0040773561979444,
];

/** ln(1 + cv²) = ln Γ(1 + 2t) − 2·ln Γ(1 + t) at t = 1/shape, by its series where that cancels. */
function logSpread(t: number): number {
  if (t > 0.01) return logGamma(1 + 2 * t) - 2 * logGamma(1 + t);
  return ZETA.reduce(
    (sum, zeta, at) => sum + (zeta * (4 * 2 ** at - 2) * (-t) ** (at + 2)) / (at + 2),
    0,
  );
}

export const weibull = defineForm({
  parameters: { shape: number(), scale: number() },
  byMoments(mean, sd) {
    const target = log1pExp(2 * Math.log(sd / mean));
    const t = target < Infinity ? findPositiveRoot((t) => logSpread(t) - target) : target;
    return { shape: 1 / t, scale: mean * Math.exp(-logGamma(1 + t)) };
  },
  build: ({ shape, scale }) => new Weibull(shape, scale),
});
