/**
 * A quantile of a total of point masses that are too many to list and too large to smooth over.
 *
 * Each claim is rounded at random to one of the two nearest points of a fine lattice, so as to keep
 * its mean. The rounded total is known exactly, and the roundings so nearly cancel that Chernoff's
 * bound holds the true total within a few points of it. That brackets the quantile, however F jumps.
 */
import { firstPassing } from "../../numerics/roots";
import { Atoms } from "./atoms";
import { LARGEST_SIZE, LATTICE_ERROR, lowMasses, SHARE_USED } from "./low-lattice";
import { realLogPgf, type Term } from "./terms";

/** How far past the guess the lattice reaches. */
const HEADROOM = 1.02;
/** The bound holds for any of these: tilts of the rounding, per point, and of the total, per lattice. */
const ROUNDING_TILTS = Array.from({ length: 14 }, (_, index) => 0.4 * 1.35 ** index);
const TOTAL_TILTS = [0, 1, 2, 4, 8, 16, 32];
/** The chances that are allowed for roundings to add up, as shares of the nearer tail. */
const RISKS = [1e-3, 1e-4, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7];

/** Bounds on the amount with q above it, if it is near `guess` and they can be `width` apart. */
export function bracketOf(terms: readonly Term[], q: number, guess: number, width: number) {
  const tail = Math.min(q, 1 - q);
  for (let size = LARGEST_SIZE / 4; size <= LARGEST_SIZE; size *= 2) {
    const step = roundStep((HEADROOM * guess) / (SHARE_USED * size));
    const [down, up] = [-1, 1].map((side) => driftOf(terms, step, SHARE_USED * size, side));
    const expected = step * (down(1e-6 * tail) + up(1e-6 * tail));
    if (expected > (size < LARGEST_SIZE ? 0.6 : 1.3) * width) continue;
    const masses = lowMasses(terms, size, (atoms) => roundedAtRandom(atoms, step));
    const total = new Atoms(
      masses.map((_, point) => point),
      masses,
    );
    const pointAt = (chance: number) =>
      firstPassing((point) => total.massFrom(point + 1) <= chance, 0, total.length - 1);
    let [lower, upper] = [0, Infinity];
    for (const risk of RISKS.map((share) => share * tail)) {
      const [first, last] = [1, -1].map((side) => pointAt(q + side * (risk + LATTICE_ERROR)));
      lower = Math.max(lower, step * (first - up(risk)));
      // The last point stands for all that lies beyond.
      if (last < total.last) upper = Math.min(upper, step * (last + down(risk)));
    }
    return upper - lower <= width ? { lower, upper } : undefined;
  }
  return undefined;
}

/** A step a little longer than `least` that divides a power of 10, so that round amounts stay put. */
function roundStep(least: number): number {
  const round = 10 ** Math.floor(Math.log10(200 * least));
  return round / Math.floor(round / least);
}

/** For each amount: the point below it, and its chance of being rounded up from there. */
function roundingsOf({ values, probabilities }: Atoms, step: number) {
  return Array.from(values, (value, index) => {
    const point = Math.floor(value / step);
    return { point, upwards: value / step - point, probability: probabilities[index] };
  });
}

/** In points. Neighbouring amounts may share one. */
function roundedAtRandom(atoms: Atoms, step: number) {
  return roundingsOf(atoms, step).flatMap(({ point, upwards, probability }) => [
    { point, probability: (1 - upwards) * probability },
    { point: point + 1, probability: upwards * probability },
  ]);
}

/**
 * For a given risk, how many points rounding may move a total up (`side` 1) or down (−1), where
 * either the total or its rounding is within `points`.
 */
function driftOf(terms: readonly Term[], step: number, points: number, side: number) {
  const roundings = terms.map(({ claim }) => roundingsOf(claim.atoms, step));
  const logMoment = (theta: number, lambda: number) =>
    terms.reduce((sum, { count }, index) => {
      const growth = roundings[index].reduce((total, { point, upwards, probability }) => {
        const moment =
          (1 - upwards) * Math.exp(-side * theta * upwards) +
          upwards * Math.exp(side * theta * (1 - upwards));
        const discount = Math.exp((-lambda * point) / points);
        return total + probability * (moment * discount - 1);
      }, 0);
      const log = realLogPgf(count, growth);
      return Number.isFinite(log) ? sum + log : Infinity;
    }, lambda);
  const logs = ROUNDING_TILTS.map((theta) =>
    Math.min(...TOTAL_TILTS.map((lambda) => logMoment(theta, lambda))),
  );
  return (risk: number) =>
    Math.max(
      Math.min(...ROUNDING_TILTS.map((theta, index) => (logs[index] - Math.log(risk)) / theta)),
      0,
    );
}
