/**
 * The risk-adjusted cost (RAC) of a layer: ln E[exp(r·T)]/r, the sure amount that an insurer with
 * exponential utility and risk aversion r would exchange for the year's total T.
 *
 * Cozzolino, "Consistency of Risk Loaded Premiums", equations 8 to 14, which have Poisson counts.
 * Any other count puts its own generating function in place of the Poisson's.
 */
import { ArgumentError, blaming, checkNumber, NON_NEGATIVE } from "../arguments";
import { inaccurate } from "../distributions/accuracy";
import { log1pExp, logAddExp, xMinusLog1p } from "../numerics/elementary";
import { findPositiveRoot } from "../numerics/roots";
import { checkedLayer, type Layer, type LayerTerms } from "./layer";
import { logLoadIntegral } from "./load-integral";
import type { WeightedTail } from "./survey";

export interface RacTerms extends LayerTerms {
  /** r, per unit of money: 1/risk tolerance. */
  readonly riskAversion: number;
}

export function racLayer(terms: RacTerms): number {
  const layer = checkedLayer(terms);
  const r = checkNumber("risk_aversion", terms.riskAversion, NON_NEGATIVE);
  if (!hasRac(layer, r)) {
    const cause = "the cost is infinite for this severity unless the layer has a limit";
    throw new ArgumentError("limit", `at this risk_aversion ${cause}`);
  }
  const cost = layer.expectedLoss + racLoad(layer, r);
  if (cost < Infinity) return cost;
  const advice = "try a lower risk aversion or a narrower layer";
  throw new ArgumentError("risk_aversion", `the cost is infinite or too large: ${advice}`);
}

/** False for an unlimited layer on too heavy a tail. No integral can tell: it settles, then diverges. */
export function hasRac({ severity, claims, limit }: Layer, r: number): boolean {
  if (limit < Infinity || claims.mean === 0) return true;
  return r === 0 ? severity.tailIndex > 1 : severity.hasExponentialMoment(r);
}

/** The RAC less the expected loss. It may be infinite. */
export function racLoad(layer: Layer, r: number): number {
  const { mean, contagion } = layer.claims;
  if (r === 0 || mean === 0) return 0;
  if (!hasRac(layer, r)) return Infinity;
  const logPoissonLoad = Math.log(mean) + logLoadOfOneLoss(layer, r);
  if (contagion === 0) return Math.exp(logPoissonLoad);

  // With x = contagion·r·(the Poisson RAC), the RAC is −ln(1 − x)/(contagion·r).
  const logPoissonCost = logAddExp(Math.log(layer.expectedLoss), logPoissonLoad);
  const logSize = Math.log(Math.abs(contagion)) + Math.log(r) + logPoissonCost;
  if (logSize >= 0) {
    if (contagion > 0) return Infinity;
    return Math.max(log1pExp(logSize) / r / -contagion - layer.expectedLoss, 0);
  }
  const x = Math.sign(contagion) * Math.exp(logSize);
  const growth = Math.abs(x) < 1e-20 ? x / 2 : xMinusLog1p(-x) / x;
  return Math.max(Math.exp(logPoissonLoad) + Math.exp(logPoissonCost) * growth, 0);
}

function logLoadOfOneLoss({ severity, attachment, limit, meanPayment }: Layer, r: number): number {
  const tail = { severity, attachment, riskAversion: r };
  return blaming("severity", () => {
    const logLoad = logLoadIntegral(tail, limit, meanPayment);
    if (!severity.isExact && r * limit > 1) checkWithinGrid(tail, limit, meanPayment, logLoad);
    return logLoad;
  });
}

/** An aggregate's S may be cut short below this, where exp(r·y) could still make it count. */
const LEAST_TRUSTED_SF = 1e-15;

function checkWithinGrid(tail: WeightedTail, limit: number, meanPayment: number, logLoad: number) {
  const { severity, attachment } = tail;
  if (logLoad === -Infinity || severity.sf(attachment + limit) > LEAST_TRUSTED_SF) return;
  const pastTrusted = (y: number) => LEAST_TRUSTED_SF - severity.sf(attachment + y);
  const trusted = findPositiveRoot(pastTrusted, meanPayment || 1, 1e-9);
  const logTrusted = logLoadIntegral(tail, Math.min(trusted * (1 + 1e-8), limit), meanPayment);
  if (logLoad - logTrusted < 1e-6) return;
  throw inaccurate("at this risk aversion the cost lies in the far tail of an aggregate");
}
