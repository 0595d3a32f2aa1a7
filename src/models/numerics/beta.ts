/**
 * The regularised incomplete beta function. Each function takes both x and y = 1 − x, since a caller
 * often knows the smaller of them to more digits than a subtraction would leave.
 */
import betainc from "@stdlib/math-base-special-betainc";
import { continuedFraction } from "./continued-fraction";
import { deviance, logGamma, logGammaRatio, stirlingError } from "./gamma";
import { LOG_ROOT_TWO_PI } from "./normal";

export function logBeta(a: number, b: number): number {
  return logGamma(Math.min(a, b)) - logGammaRatio(Math.max(a, b), Math.min(a, b));
}

/** ln(x^a·y^b/B(a, b)): x·y times the beta density. */
export function logBetaKernel(a: number, b: number, x: number, y: number): number {
  const total = a + b;
  const excess = b * x - a * y;
  const spread = 0.5 * (Math.log(a) + Math.log(b) - Math.log(total)) - LOG_ROOT_TWO_PI;
  const stirling = stirlingError(total) - stirlingError(a) - stirlingError(b);
  return spread + stirling - deviance(a, total * x, excess) - deviance(b, total * y, -excess);
}

/** I(x; a, b). Its complement is `betaI(b, a, y, x)`. */
export function betaI(a: number, b: number, x: number, y: number): number {
  return x <= y ? betainc(x, a, b, true, false) : betainc(y, b, a, true, true);
}

/** ln I(x; a, b), far past the point at which I underflows. */
export function logBetaI(a: number, b: number, x: number, y: number): number {
  const p = betaI(a, b, x, y);
  if (p > 0.5) return Math.log1p(-betaI(b, a, y, x));
  if (p > 1e-280 || x === 0) return Math.log(p);
  return logBetaKernel(a, b, x, y) - Math.log(betaFraction(a, b, x, y));
}

/** The kernel over I, for x below the mean: the fraction of DiDonato and Morris. */
function betaFraction(a: number, b: number, x: number, y: number): number {
  const gap = a * y - b * x + 1;
  return continuedFraction(
    (n) =>
      ((a + n - 1) / (a + 2 * n - 1)) * (((a + b + n - 1) * x) / (a + 2 * n - 1)) * n * (b - n) * x,
    (n) =>
      (n && n + (n * (b - n) * x) / (a + 2 * n - 1)) +
      ((a + n) / (a + 2 * n + 1)) * (gap + n * (1 + y)),
  );
}
