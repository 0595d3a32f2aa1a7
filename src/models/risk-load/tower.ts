/**
 * A tower of layers, each alone and together with those below it. Cozzolino, "Consistency of Risk
 * Loaded Premiums", equation 19 and Tables A-III-1 to 15.
 */
import { blaming, checkVector, NON_NEGATIVE } from "../arguments";
import { checkRising } from "../rising";
import type { Work } from "../work";
import { claimsOf, type Layer, layerBetween, type LayerTerms, layerVariance } from "./layer";
import { checkedLoading, type Loading, riskLoad } from "./premium";

export interface TowerTerms extends Pick<LayerTerms, "severity" | "frequency">, Partial<Loading> {
  /** Rising amounts. Each layer runs from one to the next. */
  readonly breaks: readonly number[];
}

/** "Cumulative" is the single layer from the first break to this layer's top. */
export interface TowerLayer {
  /** From 1, lowest first. */
  readonly layer: number;
  readonly attachment: number;
  readonly top: number;
  /** Losses a year that end within the layer, and that pass its top. */
  readonly frequencyIn: number;
  readonly frequencyAbove: number;
  readonly loss: number;
  readonly variance: number;
  readonly premium: number;
  readonly cumulativeLoss: number;
  readonly cumulativeVariance: number;
  readonly cumulativePremium: number;
  /** Of the year's totals in this layer and in all below it. */
  readonly covariance: number;
  readonly correlation: number;
  /** What the cumulative premium falls by if another insurer takes this layer. */
  readonly saving: number;
}

export function* riskLoadLayers(terms: TowerTerms): Work<TowerLayer[]> {
  const { severity, breaks } = terms;
  const claims = claimsOf(terms.frequency);
  checkVector("breaks", breaks, NON_NEGATIVE, 2);
  checkRising("breaks", breaks);
  const loading = checkedLoading(terms);
  const price = (from: number, to: number) => {
    const layer = layerBetween(severity, claims, from, to - from);
    return { ...layer, variance: layerVariance(layer), load: riskLoad(layer, loading) };
  };
  const frequencyOf = (lower: number, upper: number) =>
    claims.mean * blaming("severity", () => severity.probabilityIn(lower, upper));

  const rows: TowerLayer[] = [];
  let below = price(breaks[0], breaks[0]);
  for (let index = 1; index < breaks.length; index++) {
    const [attachment, top] = [breaks[index - 1], breaks[index]];
    const [own, cumulative] = [price(attachment, top), price(breaks[0], top)];
    const covariance = stackedCovariance(below, own);
    const spreads = Math.sqrt(below.variance) * Math.sqrt(own.variance);
    rows.push({
      layer: index,
      attachment,
      top,
      frequencyIn: frequencyOf(attachment, top),
      frequencyAbove: frequencyOf(top, Infinity),
      loss: own.expectedLoss,
      variance: own.variance,
      premium: own.expectedLoss + own.load,
      cumulativeLoss: cumulative.expectedLoss,
      cumulativeVariance: cumulative.variance,
      cumulativePremium: cumulative.expectedLoss + cumulative.load,
      covariance,
      correlation: spreads && Math.min(covariance / spreads, 1),
      saving: cumulative.load - below.load - own.load,
    });
    below = cumulative;
    yield;
  }
  return rows;
}

/** A loss that reaches the upper layer has filled the lower, so E[Y·Y′] is its limit times E[Y′]. */
function stackedCovariance(lower: Layer, upper: Layer): number {
  const { severity, claims, limit } = lower;
  if (claims.contagion >= 0) {
    return upper.expectedLoss * (limit + claims.contagion * lower.expectedLoss);
  }
  // The limit less the mean payment, which would cancel as a difference.
  const unused = blaming("severity", () => severity.shortfallMoment(upper.attachment, limit, 1));
  return upper.expectedLoss * (unused + claims.dispersion * lower.meanPayment);
}
