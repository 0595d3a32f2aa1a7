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

/** Whether X takes the value x, or values just above or just below it. */
function isReached(base: Distribution, x: number, side: 1 | -1): boolean {
  const beside = x + side * hair(x);
  return base.hasDensityIn(Math.min(x, beside), Math.max(x, beside)) || base.massAt(x) > 0;
}

/** The least value above `lower` that X takes or nears. The condition has this `probability`. */
export function firstValue(base: Distribution, lower: number, probability: number): number {
  if (lower < base.min || lower === -Infinity) return base.min;
  if (base.hasDensityIn(lower, lower + hair(lower))) return lower;
  const isValue = (x: number) => x > lower && isReached(base, x, 1);
  const step =
    base.lattice && base.kinks(lower, lower + 2 * base.lattice.step).find((x) => x > lower);
  if (step !== undefined) return step;
  const reached = nextMove(base, lower, 1, probability);
  return base.kinks(lower, reached).find(isValue) ?? reached;
}

/** The greatest value up to `upper` that X takes or nears. */
export function lastValue(base: Distribution, upper: number, probability: number): number {
  if (upper >= base.max) return base.max;
  if (isReached(base, upper, -1)) return upper;
  const step = base.lattice && base.kinks(upper - base.lattice.step, upper).at(-1);
  if (step !== undefined) return step;
  const reached = nextMove(base, upper, -1, probability);
  return (
    base
      .kinks(reached, upper)
      .reverse()
      .find((x) => isReached(base, x, -1)) ?? reached
  );
}
