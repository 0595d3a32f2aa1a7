/**
 * Increased limits factors, and the two tests of their consistency in Cozzolino, "Consistency of
 * Risk Loaded Premiums" (Table 1, and equations 1 to 6 and 18).
 */
import {
  ArgumentError,
  checkNumber,
  checkPaired,
  checkVector,
  EMPTY_CAN_BE_ZERO,
  POSITIVE,
} from "../arguments";
import type { Distribution } from "../distributions/distribution";
import { expm1OverX } from "../numerics/elementary";
import { checkRising } from "../rising";
import type { Work } from "../work";
import { claimsOf, type Frequency, layerBetween } from "./layer";
import { checkedLoading, type Loading, riskLoad } from "./premium";

export interface IlfTerms extends Partial<Loading> {
  readonly severity: Distribution;
  readonly limits: readonly number[];
  readonly basicLimit: number;
  /** Default 1, except under `sd`, where the factors depend on it. */
  readonly frequency?: Frequency;
}

export interface LimitFactor {
  readonly limit: number;
  readonly expectedLoss: number;
  readonly riskLoad: number;
  readonly premium: number;
  readonly unloadedFactor: number;
  readonly factor: number;
}

export function* increasedLimitsFactors(terms: IlfTerms): Work<LimitFactor[]> {
  checkVector("limits", terms.limits, POSITIVE);
  checkNumber("basic_limit", terms.basicLimit, POSITIVE);
  if (terms.method === "sd" && terms.frequency === undefined) {
    throw new ArgumentError("frequency", 'is required under "sd", as the factors depend on it');
  }
  const loading = checkedLoading(terms);
  const claims = claimsOf(terms.frequency ?? 1);
  if (claims.mean === 0) {
    const cause = `is 0, which leaves no expected loss at basic_limit (${EMPTY_CAN_BE_ZERO})`;
    throw new ArgumentError("frequency", cause);
  }
  const price = (limit: number) => {
    const layer = layerBetween(terms.severity, claims, 0, limit);
    const [{ expectedLoss }, load] = [layer, riskLoad(layer, loading)];
    return { limit, expectedLoss, riskLoad: load, premium: expectedLoss + load };
  };
  const basic = price(terms.basicLimit);
  if (basic.expectedLoss === 0) {
    throw new ArgumentError("basic_limit", "has no expected loss on this severity");
  }
  const rows: LimitFactor[] = [];
  for (const limit of terms.limits) {
    const policy = price(limit);
    const unloadedFactor = policy.expectedLoss / basic.expectedLoss;
    rows.push({ ...policy, unloadedFactor, factor: policy.premium / basic.premium });
    yield;
  }
  return rows;
}

export interface ConsistencyTerms extends Partial<Loading> {
  readonly limits: readonly number[];
  /** Factors or premiums, one for each limit. */
  readonly factors: readonly number[];
}

export interface ConsistencyRow {
  readonly limit: number;
  readonly factor: number;
  /** The rise in the factor for each unit of limit. Miccolis's old test is that it never rises. */
  readonly marginalRate: number;
  readonly passesOldTest: boolean;
  /** The same with the stated load taken out. Cozzolino's new test is that this never rises. */
  readonly adjustedRate: number;
  readonly passesNewTest: boolean;
}

/** Rates that are equal but for rounding pass. */
const LOG_SLACK = Math.log1p(1e-9);

export function testConsistency({ limits, factors, ...terms }: ConsistencyTerms): ConsistencyRow[] {
  checkVector("limits", limits, POSITIVE);
  checkRising("limits", limits);
  checkVector("factors", factors, POSITIVE);
  checkPaired("factors", factors, "limits", limits.length);
  if (terms.method === "sd") {
    const cause = "a standard deviation load does not separate by layer";
    throw new ArgumentError("method", `must be "variance" or "rac": ${cause}`);
  }
  const loading = checkedLoading(terms);

  // Rates are compared as logarithms, since an adjusted one may underflow. A negative one is NaN.
  let [marginalBefore, adjustedBefore] = [Infinity, Infinity];
  return limits.map((limit, index) => {
    const [from, factor] = [limits[index - 1] ?? 0, factors[index]];
    const marginalRate = (factor - (factors[index - 1] ?? 0)) / (limit - from);
    const logSlope = logMeanSlope(loading, from, limit);
    const marginal = Math.log(marginalRate);
    const adjusted = marginal - logSlope;
    const passesOldTest = marginal <= marginalBefore + LOG_SLACK;
    const passesNewTest = adjusted <= adjustedBefore + LOG_SLACK;
    [marginalBefore, adjustedBefore] = [marginal, adjusted];
    const adjustedRate = marginalRate * Math.exp(-logSlope);
    return { limit, factor, marginalRate, passesOldTest, adjustedRate, passesNewTest };
  });
}

/** ln of the mean slope, across a band, of U(x) = x + λ·x² or (exp(r·x) − 1)/r. */
function logMeanSlope({ method, parameter }: Loading, from: number, to: number): number {
  if (method === "variance") return Math.log1p(parameter * from + parameter * to);
  return parameter * to + Math.log(expm1OverX(-parameter * (to - from)));
}
