/** The quantile of any distribution, from its F and S alone. */
import { findPositiveRoot, firstPassing } from "../numerics/roots";
import type { Distribution } from "./distribution";

/** How far rounding may leave a root from the jump that it stands for. */
const NEAR = 1e-12;

/** The smallest x with F(x) ≥ p, where q = 1 − p. `size` is a guess at its distance from 0. */
export function searchQuantile(distribution: Distribution, p: number, q: number, size = 1): number {
  const { min, max, hasMasses, isExact } = distribution;
  // In logarithms a tail is nearly straight. The result is never 0, so that a search along a
  // level stretch of F goes on to its left end.
  const overshoot = (x: number) => {
    const ratio = p <= q ? distribution.cdf(x) / p : q / distribution.sf(x);
    return Math.log(ratio) || (ratio === 1 ? Number.EPSILON / 4 : -Infinity);
  };
  if (hasMasses && min > -Infinity && overshoot(min) > 0) return min;

  const tolerance = isExact ? 0 : 1e-10;
  const root =
    min >= 0 || overshoot(0) < 0
      ? findPositiveRoot((x) => (x >= max ? Infinity : overshoot(x)), size, tolerance)
      : -findPositiveRoot((x) => -overshoot(-x), size, tolerance);
  if (!Number.isFinite(root)) return root;

  const reach = (NEAR + 2 * tolerance) * Math.abs(root) + 2 * Number.MIN_VALUE;
  const kinks = distribution.kinks(root - reach, root + reach);
  const first = firstPassing((index) => overshoot(kinks[index]) > 0, 0, kinks.length);
  return kinks.at(first) ?? Math.min(Math.max(root + 0, min), max);
}
