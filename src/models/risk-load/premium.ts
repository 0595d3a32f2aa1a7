/**
 * A layer's premium under each of the three measures of risk that Cozzolino compares in
 * "Consistency of Risk Loaded Premiums": variance (equation 6), standard deviation, and the
 * risk-adjusted cost (equation 14).
 */
import { ArgumentError, checkChoice, checkNumber, NON_NEGATIVE } from "../arguments";
import { checkedLayer, type Layer, type LayerTerms, layerVariance } from "./layer";
import { hasRac, racLoad } from "./rac";

export const LOAD_METHODS = ["variance", "sd", "rac"] as const;
export type LoadMethod = (typeof LOAD_METHODS)[number];

/** The premium is E + parameter·V, E + parameter·√V, or the RAC at that risk aversion. */
export interface Loading {
  readonly method: LoadMethod;
  readonly parameter: number;
}

/** Both, or neither for no load. */
export function checkedLoading({ method, parameter }: Partial<Loading>): Loading {
  if (method === undefined && parameter === undefined) return { method: "variance", parameter: 0 };
  if (method === undefined) throw new ArgumentError("method", "is required with a parameter");
  if (parameter === undefined) throw new ArgumentError("parameter", "is required with a method");
  return {
    method: checkChoice("method", method, LOAD_METHODS),
    parameter: checkNumber("parameter", parameter, NON_NEGATIVE),
  };
}

export function riskLoadPremium(terms: LayerTerms & Loading): number {
  const layer = checkedLayer(terms);
  return layer.expectedLoss + riskLoad(layer, checkedLoading(terms));
}

/** The premium less the expected loss. */
export function riskLoad(layer: Layer, loading: Loading): number {
  checkHasPremium(layer, loading);
  const { method, parameter } = loading;
  const load =
    method === "rac" ? racLoad(layer, parameter) : parameter && parameter * riskOf(layer, method);
  if (layer.expectedLoss + load < Infinity) return load;
  const advice = "try a lower parameter or a narrower layer";
  throw new ArgumentError("parameter", `the premium is infinite or too large: ${advice}`);
}

/** What the parameter multiplies. */
export function riskOf(layer: Layer, method: "variance" | "sd"): number {
  const variance = layerVariance(layer);
  return method === "sd" ? Math.sqrt(variance) : variance;
}

export function checkHasPremium(layer: Layer, { method, parameter }: Loading): void {
  const isBounded = layer.limit < Infinity || layer.claims.mean === 0;
  const needsVariance = method !== "rac" && parameter > 0;
  if (needsVariance ? isBounded || layer.severity.tailIndex > 2 : hasRac(layer, parameter)) return;
  const cause = "the premium is infinite for this severity unless the layer has a limit";
  throw new ArgumentError("limit", cause);
}
