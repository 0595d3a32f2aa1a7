/** One year's total loss X, and the three questions that every risk-sharing model asks of it. */
import { ArgumentError, blaming, checkVector, NON_NEGATIVE } from "../arguments";
import { Distribution } from "../distributions/distribution";
import { discreteOf } from "../distributions/families/discrete";

/** A distribution, or two or more equally likely outcomes. */
export type Losses = Distribution | readonly number[];

/** Ratios this near are equal, so that 1 − 0.32 means 0.68. */
export const TIE = 1e-12;

export function lossDistribution(losses: Losses): Distribution {
  if (!(losses instanceof Distribution)) {
    checkVector("losses", losses, NON_NEGATIVE, 2);
    return discreteOf(losses);
  }
  if (Number.isFinite(blaming("losses", () => losses.mean()))) return losses;
  throw new ArgumentError("losses", "has an infinite mean: cap the claims or the total with layer");
}

/** The mean, for a model that divides by it. */
export function positiveMean(losses: Distribution): number {
  if (losses.mean() > 0) return losses.mean();
  throw new ArgumentError("losses", "must have a mean above 0");
}

/** S(x) = P(X > x), where an outcome that ties with x does not exceed it. */
export function chanceAbove(losses: Distribution, x: number): number {
  return blaming("losses", () => losses.sf(losses.hasMasses ? x + TIE : x));
}

/** π(x) − π(x + limit), where π(x) = E[max(X − x, 0)], for any x. */
export function expectedAbove(losses: Distribution, x: number, limit = Infinity): number {
  return blaming("losses", () => losses.layerMean(x, limit));
}

/** E[max(x − X, 0)]. */
export function expectedBelow(losses: Distribution, x: number): number {
  return blaming("losses", () => losses.shortfall(x));
}
