/** Roots of a function of one variable. */

const MOST_STEPS = 400;

/**
 * A root of `f` between `lower` and `upper`, at which its signs differ, by Brent's method. It is
 * good to the last few bits, or to `tolerance` (absolute) if that is larger. `f` may be infinite.
 */
export function findRoot(
  f: (x: number) => number,
  lower: number,
  upper: number,
  tolerance = 0,
): number {
  let [previous, best, opposite] = [lower, upper, lower];
  let [atPrevious, atBest] = [f(lower), f(upper)];
  let atOpposite = atPrevious;
  if (!(Math.sign(atPrevious) * Math.sign(atBest) <= 0)) {
    throw new RangeError(`No root is bracketed between ${lower} and ${upper}`);
  }
  let step = upper - lower;
  let stepBefore = step;
  for (let count = 0; count < MOST_STEPS; count++) {
    if (Math.abs(atOpposite) < Math.abs(atBest)) {
      previous = best;
      best = opposite;
      opposite = previous;
      atPrevious = atBest;
      atBest = atOpposite;
      atOpposite = atPrevious;
    }
    const least = Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE;
    const half = opposite / 2 - best / 2;
    if (atBest === 0 || Math.abs(half) <= least) break;

    // The secant step, bent into an inverse quadratic where there are three points.
    const slope = (previous - best) / (atPrevious - atBest);
    const bend =
      ((opposite - previous) / (atOpposite - atPrevious) - slope) / (atOpposite - atBest);
    const trial = -atBest * (previous === opposite ? slope : slope - bend * atPrevious);
    const isSafe =
      Math.abs(stepBefore) >= least &&
      Math.abs(trial) < Math.abs(stepBefore) / 2 &&
      trial / half > 0 &&
      trial / half < 1.5;
    stepBefore = isSafe ? step : half;
    step = isSafe ? trial : half;

    previous = best;
    atPrevious = atBest;
    best += Math.abs(step) > least ? step : Math.sign(half) * least;
    atBest = f(best);
    if (atBest > 0 === atOpposite > 0) {
      opposite = previous;
      atOpposite = atPrevious;
      step = stepBefore = best - previous;
    }
  }
  return best;
}

/**
 * The root above 0 of a rising function, searched for outwards from `guess` over every order of
 * magnitude. It is 0 or `Infinity` if the root lies beyond the range of a double.
 */
export function findPositiveRoot(f: (x: number) => number, guess = 1, relativeTolerance = 0) {
  let lower = guess;
  let upper = guess;
  let factor = 2;
  if (f(guess) < 0) {
    do {
      if (upper === Number.MAX_VALUE) return Infinity;
      lower = upper;
      upper = Math.min(upper * factor, Number.MAX_VALUE);
      factor *= factor;
    } while (f(upper) < 0);
  } else {
    do {
      if (lower === Number.MIN_VALUE) return 0;
      upper = lower;
      lower = Math.max(lower / factor, Number.MIN_VALUE);
      factor *= factor;
    } while (f(lower) >= 0);
  }
  while (upper > 4 * lower) {
    const middle = Math.sqrt(lower) * Math.sqrt(upper);
    if (f(middle) < 0) lower = middle;
    else upper = middle;
  }
  return findRoot(f, lower, upper, relativeTolerance * lower);
}

/** The least whole number from `lower` to `upper` that passes a test which all above it pass. */
export function firstPassing(passes: (n: number) => boolean, lower: number, upper: number): number {
  while (lower < upper) {
    const middle = lower + Math.floor((upper - lower) / 2);
    // Past 2^53, neighbouring whole numbers are one double.
    if (middle === upper || (middle === lower && lower + 1 === lower)) break;
    if (passes(middle)) upper = middle;
    else lower = middle + 1;
  }
  return upper;
}
