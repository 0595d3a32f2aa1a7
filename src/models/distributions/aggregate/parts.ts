/** The parts of a total as the text gives them: their moments, and their form for the solver. */
import { type Complex, costOf, type Count, fixedCount, requireCount } from "../count";
import type { Distribution } from "../distribution";
import { tidySum } from "./unit";

/** A random number of independent claims. Neither the count nor the claim is always 0. */
export interface Part {
  readonly count: Distribution;
  readonly claim: Distribution;
}

/** Cumulants add up over independent parts; the second and third are central moments. */
function cumulant(distribution: Distribution, order: number): number {
  if (order === 1) return distribution.mean();
  const moment = distribution.centralMoment(order);
  return order === 4 ? moment - 3 * distribution.variance() ** 2 : moment;
}

/** Of order 1 to 4: Faà di Bruno's formula for the count's cumulant function of the claim's. */
export function partCumulant({ count, claim }: Part, order: number): number {
  const n = (power: number) => cumulant(count, power);
  const x = (power: number) => cumulant(claim, power);
  const leading = n(1) * x(order);
  if (order === 1 || count.min === count.max) return leading;
  if (order === 2) return leading + n(2) * x(1) ** 2;
  if (order === 3) return leading + 3 * n(2) * x(1) * x(2) + n(3) * x(1) ** 3;
  const second = n(2) * (4 * x(1) * x(3) + 3 * x(2) ** 2);
  return leading + second + 6 * n(3) * x(1) ** 2 * x(2) + n(4) * x(1) ** 4;
}

/** The least or the most that the parts can add up to. */
export function endOf(parts: readonly Part[], side: "min" | "max"): number {
  return parts.reduce((sum, { count, claim }) => {
    const amount = count[side] && claim[side] && count[side] * claim[side];
    return count[side] > 1 ? tidySum(sum, amount) : tidySum(amount, sum);
  }, 0);
}

/** A negative binomial has the moment only up to a rate, and is trusted with bounded claims alone. */
export function hasExponentialMoment({ count, claim }: Part, r: number): boolean {
  const hasEveryRate = count.hasExponentialMoment(700);
  return hasEveryRate ? claim.hasExponentialMoment(r) : count.hasExponentialMoment(r * claim.max);
}

/** The chance that it is as small as it can be. */
export function massAtMinimum({ count, claim }: Part): number {
  const least = claim.massAt(claim.min);
  if (claim.min !== 0 || count.min === count.max)
    return count.massAt(count.min) * least ** count.min;
  if (least === 0) return count.massAt(0);
  const log: Complex = { re: 0, im: 0 };
  requireCount(count, "count").logPgf(-claim.sf(0), 0, log);
  return Math.exp(log.re);
}

const isOne = ({ parameters }: Count) => parameters?.form === "fixed" && parameters.value === 1;

/** The total of `outer` independent counts like `inner`. */
export function composedCount(outer: Count, inner: Count): Count {
  if (isOne(outer) || isOne(inner)) return isOne(outer) ? inner : outer;
  return {
    cost: 1 + costOf([outer, inner]),
    logPgf(re, im, result) {
      inner.logPgf(re, im, result);
      if (result.re > 700) return void (result.re = Infinity);
      const growth = Math.expm1(result.re);
      const angle = growth === -1 ? 0 : result.im;
      const realPart = growth - 2 * (1 + growth) * Math.sin(angle / 2) ** 2;
      outer.logPgf(realPart, (1 + growth) * Math.sin(angle), result);
    },
  };
}

/** The sum of independent counts. */
export function addedCount(counts: readonly Count[]): Count {
  if (counts.length < 2) return counts[0] ?? fixedCount(0);
  return {
    cost: costOf(counts),
    logPgf(re, im, result) {
      let [real, imaginary] = [0, 0];
      for (const count of counts) {
        count.logPgf(re, im, result);
        real += result.re;
        imaginary += result.im;
      }
      result.re = real;
      result.im = imaginary;
    },
  };
}

/**
 * Where to measure a claim from when the number of claims is fixed: its minimum or, if that is far
 * off or there is none, an amount that it is all but certain to exceed.
 */
export function floorOf(claim: Distribution): number {
  const { min } = claim;
  if (min > -Infinity && (claim.hasMasses || !claim.isExact)) return min;
  const median = claim.invert(0.5, 0.5);
  let distance = 2.4 * (median - claim.invert(1e-6, 1 - 1e-6)) || 1;
  while (
    median - distance > min &&
    claim.cdf(median - distance) > (claim.isExact ? 1e-24 : 1e-11)
  ) {
    distance *= 1.5;
  }
  return median - 2 * distance > min ? median - distance : min;
}
