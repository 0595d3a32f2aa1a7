/**
 * The low tail of a total, where F is far below a grid's rounding, by the saddlepoint formula of
 * Lugannani and Rice. It is good to a percent or better once several claims are needed to get there.
 */
import { logAddExp } from "../../numerics/elementary";
import { millsRatio, LOG_ROOT_TWO_PI } from "../../numerics/normal";
import { integrate } from "../../numerics/quadrature";
import { requireCount } from "../count";
import type { Distribution } from "../distribution";
import { sortedDistinct } from "../weights";
import type { Part } from "./parts";
import { lowestPoint, realLogPgf } from "./terms";

/** A claim's transform is integrated between these quantiles, and so many decay lengths past its start. */
const LANDMARKS = [1e-300, 1e-150, 1e-70, 1e-30, 1e-12, 1e-4, 0.5, 0.9999];
const DECAY_LENGTHS = [0.1, 1, 4, 16, 50];
const MOST_KINKS = 50;

/** x ↦ ln F(x), for x well below the total's median. `size` is roughly its spread below that. */
export function lowTailOf(parts: readonly Part[], size: number): (x: number) => number {
  const logTransforms = parts.map(logTransformOf);
  const known = new Map<number, number>();
  /** ln E[exp(−rate·total)]. */
  const cumulant = (rate: number) => {
    const log = known.get(rate) ?? logTransforms.reduce((sum, at) => sum + at(rate), 0);
    known.set(rate, log);
    return Number.isFinite(log) ? log : Infinity;
  };
  return (x) => {
    const logBound = (rate: number) => cumulant(rate) + rate * x;
    const best = lowestPoint((log) => logBound(Math.exp(log) / size), -3, 25, 1e-4);
    const [rate, depth] = [Math.exp(best.at) / size, Math.sqrt(-2 * best.value)];
    // The rate times the tilted standard deviation.
    const spread = 100 * Math.sqrt(logBound(0.99 * rate) + logBound(1.01 * rate) - 2 * best.value);
    const share = Math.log(millsRatio(depth) + 1 / spread - 1 / depth) - LOG_ROOT_TWO_PI;
    return best.value + (share < 0 ? share : 0);
  };
}

function logTransformOf({ count, claim }: Part): (rate: number) => number {
  if (claim.min === claim.max && count.min === count.max)
    return (rate) => -rate * count.min * claim.min;
  const kinks = claim.kinks(claim.min, claim.max);
  const landmarks = [
    ...LANDMARKS.map((p) => claim.invert(p, 1 - p)),
    ...(kinks.length < MOST_KINKS ? kinks : []),
  ].filter(Number.isFinite);
  if (count.min === count.max) return (rate) => count.min * logTransform(claim, landmarks, rate);
  const counting = requireCount(count, "count");
  return (rate) => {
    const points = sortedDistinct([
      0,
      ...landmarks,
      ...DECAY_LENGTHS.map((lengths) => lengths / rate),
    ]);
    const lost = integrate((x) => rate * Math.exp(-rate * x) * claim.sf(x), points, {
      mostSplits: 40,
    });
    if (count.min === 0 || lost.value < 0.99) return realLogPgf(counting, -Math.min(lost.value, 1));
    // What is left of the claim's transform is too small to be had as a difference.
    const log = logTransform(claim, landmarks, rate);
    return count
      .pointMasses(count.min, count.min + 20)
      .reduce(
        (sum, { value, probability }) => logAddExp(sum, Math.log(probability) + value * log),
        -Infinity,
      );
  };
}

/** From F, so that it keeps its digits however small it is. */
function logTransform(claim: Distribution, landmarks: readonly number[], rate: number): number {
  const logWeight = (x: number) => Math.log(claim.cdf(x)) - rate * x;
  const start = Math.max(claim.min, Math.min(...landmarks));
  const after = (x: number) => DECAY_LENGTHS.map((lengths) => x + lengths / rate);
  const points = sortedDistinct([...landmarks, ...after(start), ...after(Math.max(...landmarks))]);
  const peak = Math.max(...points.map(logWeight));
  const { value } = integrate((x) => Math.exp(logWeight(x) - peak), points, { mostSplits: 40 });
  return peak + Math.log(rate * value);
}
