/**
 * Pins down where S falls to a probability, when S is costly and has an error. The nearer S is to
 * that probability the more it costs to tell them apart, so the search never probes at its best
 * guess. It probes on each side of it, as far off as a proof allows.
 */
import type { Estimate } from "./ladder";

export interface Question {
  /** The probability above the quantile. */
  readonly q: number;
  /** A step that comes this near to q reaches it. */
  readonly slack: number;
  /** How far from q it does no harm for S to be. */
  readonly doubt: number;
  /** S is flat if it falls by less than this within reach of the answer. */
  readonly leastFall: number;
  /** How far from y an answer of y may be. */
  readonly reach: (y: number) => number;
}

/** S is above q just below `lower`, and not at `upper`. `best` is near enough to both. */
export interface Crossing {
  readonly lower: number;
  readonly upper: number;
  readonly best: number;
  /** How far S falls between them. */
  readonly fall: number;
}

const MOST_PROBES = 120;
const MOST_UNDECIDED = 3;

/** Amounts start from 0. Undefined if S cannot be told from q near enough to where they cross, or is flat. */
export function proveCrossing(
  survival: (y: number, isCareful: boolean) => Estimate,
  { q, slack, doubt, leastFall, reach }: Question,
  guess: number,
): Crossing | undefined {
  let [lower, upper, atLower, atUpper] = [0, Infinity, NaN, NaN];
  let [best, stride, undecided] = [guess, reach(guess), 0];
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    const side = best - lower > reach(best) ? -1 : upper - best > reach(best) ? 1 : 0;
    if (side === 0) {
      const fall = atLower - atUpper;
      if (fall < leastFall) return undefined;
      const share = atLower / fall;
      return {
        lower,
        upper,
        fall,
        best: share ? between(lower, upper, share, reach(lower)) : best,
      };
    }
    const y = best + 0.9 * side * reach(best);
    const { value, error } = survival(y, undecided > 1);
    const isBefore = value - error > q - doubt;
    const isAfter = value + error <= q + slack + doubt;
    if (!isBefore && !isAfter) {
      if (++undecided > MOST_UNDECIDED) return undefined;
      best = y;
      continue;
    }
    if (side < 0 ? isBefore : !isAfter) [lower, atLower] = [y, value - q];
    else [upper, atUpper] = [y, value - q];

    const share = atLower / (atLower - atUpper);
    if (best > lower && best < upper && upper - lower > 2 * reach(best)) continue;
    if (Number.isNaN(share)) best = Math.max(y + side * (stride *= 6), y / 2);
    // Every third guess is the middle, in case S has a jump.
    else best = between(lower, upper, probes % 3 === 2 ? 0.5 : share, reach(lower));
  }
  return undefined;
}

/** At this share of the way, or as near to that as is within `reach` of both ends, if any is. */
function between(lower: number, upper: number, share: number, reach: number): number {
  const y = lower + Math.min(Math.max(share, 0.001), 0.999) * (upper - lower);
  const within = 0.999 * reach;
  return upper - lower > 2 * within ? y : Math.min(Math.max(y, upper - within), lower + within);
}
