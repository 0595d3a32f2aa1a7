/** A per-occurrence layer, and the mean and variance of a year's losses to it. */
import { ArgumentError, blaming, checkNumber, LAYER_LIMIT, NON_NEGATIVE } from "../arguments";
import { layerOf } from "../distributions/combinators/layers";
import type { CountParameters } from "../distributions/count";
import type { Distribution } from "../distributions/distribution";

/** A Poisson mean, or a `poisson`, `negbin`, `binomial` or `fixed` count. */
export type Frequency = number | Distribution;

/** Each loss X pays Y = min(max(X − attachment, 0), limit). */
export interface LayerTerms {
  /** The size of one loss, from the ground up. */
  readonly severity: Distribution;
  /** Losses a year, whether or not they reach the layer. */
  readonly frequency: Frequency;
  readonly attachment: number;
  /** The layer's width; `Infinity` is no limit. */
  readonly limit: number;
}

/** A count with variance mean + contagion·mean². The contagion of n trials is −1/n. */
export interface Claims {
  readonly mean: number;
  readonly contagion: number;
  /** Var N/E[N], which is 1 + contagion·mean without the cancellation. */
  readonly dispersion: number;
}

/** A layer whose terms have been checked. */
export interface Layer extends Omit<LayerTerms, "frequency"> {
  readonly claims: Claims;
  /** E[Y]. It is infinite for an unlimited layer on a severity with no mean. */
  readonly meanPayment: number;
  /** E[N]·E[Y]. */
  readonly expectedLoss: number;
}

export function claimsOf(frequency: Frequency): Claims {
  if (typeof frequency === "number") {
    return { mean: checkNumber("frequency", frequency, NON_NEGATIVE), contagion: 0, dispersion: 1 };
  }
  const count = frequency.asCount()?.parameters;
  if (count) return claimsOfCount(count);
  const counts = "poisson, negbin, binomial or fixed (a whole number)";
  throw new ArgumentError("frequency", `must be a Poisson mean, or the text of a count: ${counts}`);
}

function claimsOfCount(count: CountParameters): Claims {
  if (count.form === "poisson") return claimsOf(count.mean);
  if (count.form === "negbin") {
    const { mean, contagion } = count;
    return { mean, contagion, dispersion: 1 + contagion * mean };
  }
  const { n, p } = count.form === "fixed" ? { n: count.value, p: 1 } : count;
  return n === 0 ? claimsOf(0) : { mean: n * p, contagion: -1 / n, dispersion: 1 - p };
}

export function checkedLayer({ severity, frequency, attachment, limit }: LayerTerms): Layer {
  const claims = claimsOf(frequency);
  checkNumber("attachment", attachment, NON_NEGATIVE);
  checkNumber("limit", limit, LAYER_LIMIT);
  return layerBetween(severity, claims, attachment, limit);
}

/** A layer from terms that are known to be sound. Its width may be 0. */
export function layerBetween(
  severity: Distribution,
  claims: Claims,
  attachment: number,
  limit: number,
): Layer {
  const meanPayment =
    claims.mean && blaming("severity", () => severity.layerMean(attachment, limit));
  const expectedLoss = claims.mean * meanPayment;
  return { severity, claims, attachment, limit, meanPayment, expectedLoss };
}

/** V = E[N]·E[Y²] + (Var N − E[N])·E[Y]², arranged so that no term is negative. */
export function layerVariance({ severity, claims, attachment, limit, ...layer }: Layer): number {
  const { mean, contagion, dispersion } = claims;
  const { meanPayment, expectedLoss } = layer;
  if (mean === 0 || meanPayment === Infinity) return expectedLoss;
  return blaming("severity", () => {
    if (contagion >= 0) {
      const secondMoment = severity.layerMoment(attachment, limit, 2);
      return mean * secondMoment + contagion * expectedLoss * expectedLoss;
    }
    const spread = limit && layerOf(severity, attachment, limit).variance();
    return mean * spread + dispersion * expectedLoss * meanPayment;
  });
}

export function checkHasLoss({ expectedLoss }: Layer): void {
  if (expectedLoss > 0) return;
  const causes = "no loss reaches it, or the frequency is 0";
  throw new ArgumentError("attachment", `the layer has no expected loss: ${causes}`);
}
