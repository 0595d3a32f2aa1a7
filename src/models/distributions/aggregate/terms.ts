/**
 * A total is a sum of independent terms, each a random number of like claims. A `compound` has one
 * term, and a `sum` has one for each part.
 */
import type { Complex, Count } from "../count";
import type { Claim } from "./claim";
import type { Spectrum } from "./fourier";
import { COST_OF_POINT } from "./meter";

export interface Term {
  readonly count: Count;
  readonly expectedCount: number;
  readonly claim: Claim;
}

/** Whether no claim can be continuous. */
export const areDiscrete = (terms: readonly Term[]) => terms.every(({ claim }) => !claim.curve);

/** Of a point of the total's transform. */
export const costOfPoint = (terms: readonly Term[]) =>
  COST_OF_POINT * terms.reduce((sum, { count }) => sum + 0.45 + 0.15 * (count.cost ?? 1), 0.4);

const logged: Complex = { re: 0, im: 0 };

/** ln E[(1 + w)^N], for a real w. */
export function realLogPgf(count: Count, w: number): number {
  count.logPgf(w, 0, logged);
  return logged.re;
}

/** ln P(no claim is above 0). */
export const logZeroOf = (terms: readonly Term[]) =>
  terms.reduce((sum, { count, claim }) => sum + realLogPgf(count, -Math.min(claim.positive, 1)), 0);

/** ln P(no claim is continuous). */
export const logNoCurveOf = (terms: readonly Term[]) =>
  terms.reduce(
    (sum, { count, claim }) => sum + realLogPgf(count, -Math.min(claim.continuous, 1)),
    0,
  );

/** Adds ln E[(1 + w)^N] to `logs` at each frequency. */
export function addLogPgf(count: Count, w: Spectrum, logs: Spectrum): void {
  for (let index = 0; index < logs.length; index += 2) {
    count.logPgf(w[index], w[index + 1], logged);
    logs[index] += logged.re;
    logs[index + 1] += logged.im;
  }
}

/** −origin·ln z at each frequency: the logarithm of the transform of a move down by `origin` steps. */
export function logShift(size: number, tilt: number, origin: number): Spectrum {
  const logs = new Float64Array(size + 2);
  for (let k = 0; k <= size / 2 && origin > 0; k++) {
    logs[2 * k] = -origin * tilt;
    logs[2 * k + 1] = (2 * Math.PI * (((origin % size) * k) % size)) / size;
  }
  return logs;
}

/** θ ↦ ln E[exp(θ·total)], with each claim capped. It is convex, and infinite where it diverges. */
export type Cumulant = (theta: number) => number;

/**
 * A claim's E[exp(θ·claim)] − 1, kept clear of −1. There it has no digits left, and a count that is
 * never 0 would have a cumulant of −Infinity. Raising it only weakens a bound.
 */
export const boundedGrowth = (growth: number, theta: number) =>
  Math.max(growth, theta < 0 ? -1 + 1e-9 : -1);

export function cumulantOf(terms: readonly Term[], cap: number, isDeep = false): Cumulant {
  const functions = terms.map(({ claim }) => claim.generatingFunction(cap, isDeep));
  return (theta) => {
    let sum = 0;
    terms.forEach(({ count }, index) => {
      sum += realLogPgf(count, boundedGrowth(functions[index](theta), theta));
    });
    return Number.isNaN(sum) ? Infinity : sum;
  };
}

/** Where a function with one dip, which may be infinite to the right of it, is least. */
export function lowestPoint(f: (x: number) => number, lower: number, upper: number, width: number) {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [upper - golden * (upper - lower), lower + golden * (upper - lower)];
  let [atLeft, atRight] = [f(left), f(right)];
  while (upper - lower > width) {
    if (atLeft <= atRight) {
      [upper, right, atRight] = [right, left, atLeft];
      atLeft = f((left = upper - golden * (upper - lower)));
    } else {
      [lower, left, atLeft] = [left, right, atRight];
      atRight = f((right = lower + golden * (upper - lower)));
    }
  }
  return atLeft <= atRight ? { at: left, value: atLeft } : { at: right, value: atRight };
}

/**
 * Chernoff's bound: the total passes `amount` (upwards if `direction` is 1, downwards if −1) with
 * a chance below exp(logChance). Tilting by `theta` centres it there. `size` is a typical total.
 */
export function chernoffBound(
  cumulant: Cumulant,
  direction: number,
  logChance: number,
  size: number,
) {
  const thetaAt = (exponent: number) => (direction * 2 ** exponent) / size;
  const reach = (exponent: number) =>
    (cumulant(thetaAt(exponent)) - logChance) / Math.abs(thetaAt(exponent));
  const { at, value } = lowestPoint(reach, direction > 0 ? -40 : 0, 24, direction > 0 ? 0.02 : 0.5);
  return { amount: direction * value, theta: thetaAt(at) };
}
