/** Where a truncated distribution really starts and stops: a bound may fall in a gap. */
import type { Distribution } from "../distribution";

/** A distance that rounding cannot swallow. */
function hair(x: number): number {
  return 1e-14 * Math.abs(x) || 1e-300;
}

/** The amount at which F has moved by next to nothing from its value at x, upwards or downwards. */
function nextMove(base: Distribution, x: number, direction: 1 | -1, probability: number): number {
  const [p, q] = [base.cdf(x), base.sf(x)];
  const least = Math.max(1e-13 * Math.min(p, q), 1e-100 * probability, Number.MIN_VALUE);
  const step = direction * (base.isExact ? least : 1e-9 * probability);
  return base.invert(p + step, q - step);
}

/** The least value above `lower` that X takes or nears. The condition has this `probability`. */
export function firstValue(base: Distribution, lower: number, probability: number): number {
  if (lower < base.min || lower === -Infinity) return base.min;
  if (base.hasDensityIn(lower, lower + hair(lower))) return lower;
  const reached = base.lattice
    ? lower + 2 * base.lattice.step
    : nextMove(base, lower, 1, probability);
  return base.kinks(lower, reached).find((x) => x > lower + hair(lower)) ?? reached;
}

/** The greatest value up to `upper` that X takes or nears. */
export function lastValue(base: Distribution, upper: number, probability: number): number {
  if (upper >= base.max) return base.max;
  if (base.hasDensityIn(upper - hair(upper), upper) || base.massAt(upper) > 0) return upper;
  const reached = base.lattice ? upper - base.lattice.step : nextMove(base, upper, -1, probability);
  return base.kinks(reached, upper).at(-1) ?? reached;
}
