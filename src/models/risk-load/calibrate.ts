/**
 * The parameter that gives a layer a chosen load. Cozzolino, "Consistency of Risk Loaded Premiums",
 * appendix III, follows Miccolis in setting it for 5% of expected loss at the basic limit.
 */
import { ArgumentError, checkChoice, checkNumber, NON_NEGATIVE, show } from "../arguments";
import { findPositiveRoot } from "../numerics/roots";
import { checkedLayer, checkHasLoss, type Layer, type LayerTerms, layerVariance } from "./layer";
import { checkHasPremium, LOAD_METHODS, type LoadMethod, riskOf } from "./premium";
import { racLoad } from "./rac";

export interface CalibrationTerms extends LayerTerms {
  readonly method: LoadMethod;
  /** A share of expected loss. */
  readonly load: number;
}

/** A tail that has no price at this parameter has none at any above 0. */
const SLIGHTEST_PARAMETER = 1e-200;

export function calibrateRiskLoad(terms: CalibrationTerms): number {
  const layer = checkedLayer(terms);
  const method = checkChoice("method", terms.method, LOAD_METHODS);
  const load = checkNumber("load", terms.load, NON_NEGATIVE);
  checkHasLoss(layer);
  checkHasPremium(layer, { method, parameter: load && SLIGHTEST_PARAMETER });
  if (load === 0) return 0;
  const parameter =
    method === "rac"
      ? riskAversionFor(layer, load)
      : load * (layer.expectedLoss / riskOf(layer, method));
  if (parameter > 0 && parameter < Infinity) return parameter;
  throw new ArgumentError("load", `no parameter gives this layer a load of ${show(load)}`);
}

/** NaN if there is none. */
function riskAversionFor(layer: Layer, load: number): number {
  const { expectedLoss } = layer;
  // For a small r, the RAC is E + r·V/2.
  const guess = 2 * Math.log1p(load) * (expectedLoss / layerVariance(layer));
  if (!(guess > 0 && guess < Infinity) || (1 + load) * expectedLoss >= worstYear(layer)) return NaN;
  const miss = (r: number) => Math.log(racLoad(layer, r) / expectedLoss / load);
  const root = findPositiveRoot(miss, guess, 1e-14);
  // A negbin's cost passes every load, but the largest only within the last digit of r.
  if (layer.claims.contagion > 0) return root;
  // The search also ends where the cost leaps from finite to infinite, short of the load.
  return root < Infinity && Math.abs(miss(root)) < 1e-4 ? root : NaN;
}

/** The most that a year can cost, which the RAC tends to as r grows. */
function worstYear({ severity, claims, attachment, limit }: Layer): number {
  if (claims.contagion >= 0) return Infinity;
  return Math.min(limit, severity.max - attachment) / -claims.contagion;
}
