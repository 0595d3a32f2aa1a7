import { ArgumentError, blaming } from "../arguments";
import type { Distribution } from "../distributions";

/** The mean of a severity that ruin theory can use. */
export function meanClaim(severity: Distribution): number {
  if (severity.min < 0) {
    throw new ArgumentError(
      "severity",
      "cannot be negative: write layer(…, 0) to put a floor at 0",
    );
  }
  const mean = blaming("severity", () => severity.mean());
  if (mean > 0 && mean < Infinity) return mean;
  const fault = mean === 0 ? "is always 0" : "has an infinite mean: limit it with layer(…)";
  throw new ArgumentError("severity", fault);
}
