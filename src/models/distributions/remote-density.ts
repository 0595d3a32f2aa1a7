import type { Distribution } from "./distribution";

/** Whether S is so small that the probabilities and densities beside it may underflow. */
export function isFarOut(logSf: number): boolean {
  return logSf < -100;
}

/** The one-sided difference that is exact for a polynomial of degree 5. */
const STENCIL = [-137 / 60, 5, -5, 10 / 3, -5 / 4, 1 / 5];

/**
 * The density as S times the rate at which ln S falls. It serves where a condition or a distortion
 * brings into view a tail so remote that its own density underflows.
 */
export function remoteDensity(distribution: Distribution, x: number): number {
  const survival = distribution.sf(x);
  const size = Math.min(Math.abs(x), distribution.max - x);
  if (survival === 0 || !distribution.hasDensityIn(x, x + 1e-14 * Math.abs(x))) return 0;
  const kink = distribution.kinks(x, x + size / 100).find((each) => each > x) ?? Infinity;
  // Just short of a kink there is no room to look ahead, so it looks back.
  const step = kink - x < size / 1e5 ? -size / 1e5 : Math.min(size / 1000, (kink - x) / 10);
  const slope = STENCIL.reduce(
    (sum, weight, n) => sum + weight * distribution.logSf(x + n * step),
    0,
  );
  return Math.max((-slope / step) * survival, 0);
}
