import { betaI, logBeta, logBetaI, logBetaKernel } from "../../numerics/beta";
import { log1mExp, log1pExp, logProbability, logRatio } from "../../numerics/elementary";
import { logGammaRatio } from "../../numerics/gamma";
import { SPECIAL_FUNCTION_COST } from "../accuracy";
import { defineForm, number } from "../form";
import { searchQuantile } from "../quantile-search";
import { densityAtZero, Severity } from "./continuous";

/** Past these log odds, I(x; a, b) is its leading term x^a/(a·B(a, b)), and x may underflow. */
const REMOTE = 600;

/** ln I(x; a, b), at the x whose log odds are given. */
function logBetaAtOdds(a: number, b: number, logOdds: number): number {
  if (logOdds < -REMOTE) return a * logOdds - Math.log(a) - logBeta(a, b);
  if (logOdds > REMOTE) return log1mExp(logBetaAtOdds(b, a, -logOdds));
  return logBetaI(a, b, share(logOdds), share(-logOdds));
}

function betaAtOdds(a: number, b: number, logOdds: number): number {
  if (Math.abs(logOdds) > REMOTE) return Math.exp(logBetaAtOdds(a, b, logOdds));
  return betaI(a, b, share(logOdds), share(-logOdds));
}

function share(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** F = I(v/(1 + v); shape3, shape1), where v = (x/scale)^shape2. */
export class TransformedBeta extends Severity {
  constructor(
    protected readonly shape1: number,
    protected readonly shape2: number,
    private readonly shape3: number,
    protected readonly scale: number,
  ) {
    super({ min: 0, max: Infinity, tailIndex: shape1 * shape2, cost: SPECIAL_FUNCTION_COST });
  }

  /** ln v. */
  protected logOdds(x: number): number {
    return this.shape2 * logRatio(Math.max(x, 0), this.scale);
  }

  cdf(x: number): number {
    return betaAtOdds(this.shape3, this.shape1, this.logOdds(x));
  }

  sf(x: number): number {
    return betaAtOdds(this.shape1, this.shape3, -this.logOdds(x));
  }

  override logSf(x: number): number {
    return logBetaAtOdds(this.shape1, this.shape3, -this.logOdds(x));
  }

  density(x: number): number {
    const { shape1, shape2, shape3, scale } = this;
    if (x < 0) return 0;
    const logNorm = () => logBeta(shape1, shape3);
    if (x === 0) return densityAtZero(shape2 * shape3, (shape2 / scale) * Math.exp(-logNorm()));
    const logOdds = this.logOdds(x);
    const logKernel =
      Math.abs(logOdds) > REMOTE
        ? logOdds * (logOdds < 0 ? shape3 : -shape1) - logNorm()
        : logBetaKernel(shape3, shape1, share(logOdds), share(-logOdds));
    return shape2 * Math.exp(logKernel - Math.log(x));
  }

  override invert(p: number, q: number): number {
    return searchQuantile(this, p, q, this.scale);
  }

  protected rawMoment(order: number): number {
    const step = order / this.shape2;
    const logShapes = logGammaRatio(this.shape3, step) + logGammaRatio(this.shape1, -step);
    return Math.exp(order * Math.log(this.scale) + logShapes);
  }

  protected shareOfMeanAbove(x: number): number {
    const step = 1 / this.shape2;
    return betaAtOdds(this.shape1 - step, this.shape3 + step, -this.logOdds(x));
  }
}

/** S = (1 + (x/scale)^shape2)^−shape1: a transformed beta whose tails are elementary. */
export class Burr extends TransformedBeta {
  constructor(shape1: number, shape2: number, scale: number) {
    super(shape1, shape2, 1, scale);
  }

  override logSf(x: number): number {
    return -this.shape1 * log1pExp(this.logOdds(x));
  }

  override cdf(x: number): number {
    return 0 - Math.expm1(this.logSf(x));
  }

  override sf(x: number): number {
    return Math.exp(this.logSf(x));
  }

  override invert(p: number, q: number): number {
    const logOnePlus = -logProbability(q, p) / this.shape1;
    return this.scale * Math.exp((logOnePlus + log1mExp(-logOnePlus)) / this.shape2);
  }
}

export const trbeta = defineForm({
  parameters: { shape1: number(), shape2: number(), shape3: number(), scale: number() },
  build: ({ shape1, shape2, shape3, scale }) => new TransformedBeta(shape1, shape2, shape3, scale),
});

export const burr = defineForm({
  parameters: { shape1: number(), shape2: number(), scale: number() },
  build: ({ shape1, shape2, scale }) => new Burr(shape1, shape2, scale),
});

export const loglogistic = defineForm({
  parameters: { shape: number(), scale: number() },
  build: ({ shape, scale }) => new Burr(1, shape, scale),
});
