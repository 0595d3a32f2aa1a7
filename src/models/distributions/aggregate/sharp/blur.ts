/**
 * A blur whose effect on any one outcome is known, so that it can be undone outcome by outcome.
 *
 * It is a normal curve times a polynomial, and keeps the first seven moments. So it leaves a smooth
 * F alone, and it passes only frequencies that a somewhat finer grid holds faithfully.
 */
import { normalPdf, normalSf } from "../../../numerics/normal";

/** (−1/2)^j/j!: the weight of the normal curve's derivative of order 2j. */
const WEIGHTS = [1, -1 / 2, 1 / 8, -1 / 48];

/** The blur of (x − y)₊^power/power!, which for a power of 0 is the step at y that gives S. */
export interface Ramp {
  readonly power: number;
  readonly width: number;
  /** How far it starts above the amount that is asked about. */
  readonly offset: number;
}

/** The outcomes near one amount, or those of them that a blur harms most. */
export interface Sharp {
  /** The ramp's expected value, less that of its blur. */
  lostBy(ramp: Ramp): number;
}

/** The share of a wave that the blur removes. Its frequency is in radians for each width. */
export function shareRemoved(frequency: number): number {
  const z = Math.min(frequency ** 2 / 2, 100);
  return 1 - Math.exp(-z) * (1 + z * (1 + (z / 2) * (1 + z / 3)));
}

/** What the blur takes from an outcome that is `distance` widths from the ramp's start. */
function lostAt(distance: number, power: number): number {
  // The normal curve's repeated integrals and derivatives: n·I(n) = I(n − 2) − distance·I(n − 1).
  let [lower, upper] = [normalPdf(distance), normalSf(distance)];
  for (let n = 1; n <= power; n++) [lower, upper] = [upper, (lower - distance * upper) / n];
  let sum = 0;
  for (let j = 0, n = power; j < WEIGHTS.length; j++, n -= 2) {
    sum += WEIGHTS[j] * upper;
    upper = n * upper + distance * lower;
    lower = (n - 1) * lower + distance * upper;
  }
  return sum;
}

/** Point masses, at distances from the amount that is asked about. One at 0 is not above it. */
export class Masses implements Sharp {
  constructor(
    private readonly distances: ArrayLike<number>,
    private readonly masses: ArrayLike<number>,
  ) {}

  /** At the amount, under the blur. */
  density(width: number): number {
    const blur = (distance: number) => {
      const square = (distance / width) ** 2;
      return (normalPdf(distance / width) * (105 - square * (105 - square * (21 - square)))) / 48;
    };
    return this.sum(blur) / width;
  }

  lostBy({ power, width, offset }: Ramp): number {
    const lost = (distance: number) =>
      (distance > offset ? (-1) ** power : -1) * lostAt(Math.abs(distance - offset) / width, power);
    return this.sum(lost) * width ** power;
  }

  private sum(weight: (distance: number) => number): number {
    const { distances, masses } = this;
    let sum = 0;
    for (let index = 0; index < masses.length; index++) {
      if (masses[index] !== 0) sum += masses[index] * weight(distances[index]);
    }
    return sum;
  }
}
