/**
 * At high frequencies, the transform of a claim comes from the places where it is not smooth: its
 * point masses, and the ends of each stretch of density. Each adds exp(i·frequency·place) times a
 * factor that changes only slowly with the logarithm of the frequency.
 */
import { normalSf } from "../../../numerics/normal";
import { Mixture } from "../../combinators/mixture";
import type { Distribution } from "../../distribution";
import type { Scenario } from "../../level-stretch";
import { sortedDistinct } from "../../weights";
import type { Claim } from "../claim";

/** Frequency k is exp(k·SPACING), and distances from an end are spaced likewise. */
export const SPACING = 1 / 20;

/** A wave that has turned through many radians cancels itself out, and is faded away smoothly. */
export const fade = (radians: number) => normalSf((radians - 58) / 7.2);
export const LAST_RADIAN = 104;

/** Nearer to an end than this many radians, the wave has not turned at all. */
const [FIRST_TAP, LAST_TAP] = [1e-8, LAST_RADIAN].map((u) => Math.ceil(Math.log(u) / SPACING));
const RADIANS = Float64Array.from({ length: LAST_TAP - FIRST_TAP }, (_, tap) =>
  Math.exp((FIRST_TAP + tap) * SPACING),
);
const COSINES = RADIANS.map((u) => Math.cos(u) * fade(u));
const SINES = RADIANS.map((u) => Math.sin(u) * fade(u));

/** Nearer to an end than this share of it, an amount has too few digits to ask for a density at. */
const NEAREST_SHARE = 1e-8;

/** The sides' masses must add up this well, or the claim has a peak too narrow for their spacing. */
const MASS_TOLERANCE = 1e-6;
/** A smaller transform is left out. */
export const NEGLIGIBLE = 1e-12;
/** Frequencies are taken this many at a time. */
export const RUN = 128;

/** Complex numbers, at the frequencies of one run. */
export interface Wave {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export const levelWave = (value: number): Wave => ({
  re: new Float64Array(RUN).fill(value),
  im: new Float64Array(RUN),
});

/** One such place, for a claim that is above its floor. */
export class End {
  private readonly waves = new Map<number, Wave>();

  /** `place` is measured from the floor, and `mass` is the point mass there. */
  constructor(
    readonly place: number,
    readonly mass: number,
    private readonly sides: readonly Side[],
    private readonly retain: (bytes: number) => void,
  ) {}

  /** Its factor, from frequency run·RUN on. */
  wave(run: number): Wave {
    let wave = this.waves.get(run);
    if (!wave) {
      this.waves.set(run, (wave = levelWave(this.mass)));
      for (const side of this.sides) side.addTo(wave, run * RUN);
      this.retain(20 * RUN);
    }
    return wave;
  }

  /** Near a frequency: the size of its factor, and how far from its place that seems to come from. */
  outlineAt(frequency: number) {
    const index = Math.round(Math.log(frequency) / SPACING);
    const run = Math.floor(index / RUN);
    const at = Math.max(index - run * RUN, 1);
    const { re, im } = this.wave(run);
    const turn = Math.atan2(
      im[at] * re[at - 1] - re[at] * im[at - 1],
      re[at] * re[at - 1] + im[at] * im[at - 1],
    );
    return {
      size: Math.max(Math.hypot(re[at], im[at]), this.mass, 1e-30),
      delay: turn / (SPACING * frequency),
    };
  }

  /** How far its factor may be out at a frequency: the share of its size, and the angle. */
  doubtAt(frequency: number) {
    const guessed = this.sides.filter(({ nearest }) => frequency * nearest > 1);
    return {
      share: guessed.reduce((sum, { doubt }) => sum + doubt, 0),
      angle: guessed.reduce((sum, { doubt, exponent }) => sum + 2 * doubt * exponent, 0),
    };
  }
}

/** The floor comes first. Undefined if there are more than `most`, or they do not tell all. */
export function endsOf(claim: Claim, most: number, retain: (bytes: number) => void) {
  const { distribution, floor, atoms, curve, positive } = claim;
  if (atoms.length > most || (curve && !distribution.isExact)) return undefined;
  const amounts = sortedDistinct([floor, ...distribution.kinks(floor, distribution.max)]);
  if (amounts.length > most) return undefined;
  const size = distribution.inverseSf(positive / 10) - floor;
  // Each part of a mixture has a power law of its own at an end.
  const parts = curve ? partsOf(distribution, 1 / positive) : [];
  const sides = amounts.map((amount, index) =>
    [amounts[index - 1] ?? amount, amounts[index + 1] ?? distribution.max].flatMap((other) =>
      parts
        .filter((part) =>
          part.distribution.hasDensityIn(Math.min(amount, other), Math.max(amount, other)),
        )
        .map((part) => new Side(part, amount, other, size)),
    ),
  );
  const found = sides.flat().reduce((sum, side) => sum + side.mass, 0);
  if (!(Math.abs(found - claim.continuous / positive) < MASS_TOLERANCE)) return undefined;
  return amounts.map((amount, index) => {
    const mass = amount > floor ? distribution.massAt(amount) / positive : 0;
    return new End(amount - floor, mass, sides[index], retain);
  });
}

function partsOf(distribution: Distribution, weight: number): Scenario[] {
  if (!(distribution instanceof Mixture) || distribution.parts.length > 8)
    return [{ distribution, weight }];
  return distribution.parts.flatMap((part, index) =>
    partsOf(part, weight * distribution.weights[index]),
  );
}

/** The density from an end towards its neighbour, which takes it over smoothly half-way. */
class Side {
  /** Nearer than this it is taken to be a power of the distance, which may be out by `doubt`. */
  readonly nearest: number;
  readonly doubt: number;
  private readonly direction: number;
  readonly exponent: number;
  /** By the trapezium rule in logarithms, from distance number `first` on, with running sums. */
  private readonly first: number;
  private readonly masses: number[] = [];
  private readonly sums: number[];

  /** `size` is that of a typical claim. */
  constructor({ distribution, weight }: Scenario, end: number, neighbour: number, size: number) {
    const length = Math.min(Math.abs(neighbour - end), 1e300);
    const direction = (this.direction = Math.sign(neighbour - end));
    const least = Math.min(NEAREST_SHARE * Math.abs(end) || 1e-30 * size, length / 1000);
    this.first = Math.floor(Math.log(least) / SPACING);
    const nearest = (this.nearest = Math.exp(this.first * SPACING));
    const perLog = (distance: number) =>
      weight * distance * distribution.density(end + direction * distance);
    ({ exponent: this.exponent, doubt: this.doubt } = powerLawAt(
      distribution,
      end,
      direction * nearest,
    ));

    this.sums = [(SPACING * perLog(nearest)) / Math.expm1(this.exponent * SPACING)];
    for (let distance = nearest; distance < length;) {
      const mass = SPACING * perLog(distance) * normalSf(14 * (distance / length - 0.5));
      this.sums.push(this.sums[this.masses.length] + mass);
      distance = Math.exp((this.first + this.masses.push(mass)) * SPACING);
      const isFading = direction > 0 && mass < 1e-11 && distance > size;
      if (isFading && weight * distribution.sf(end + distance) < 1e-10) break;
    }
  }

  get mass(): number {
    return this.sums[this.masses.length];
  }

  /** The share of the nearest entry that is left at distance number `index`, which is nearer. */
  private shrunk(index: number): number {
    return Math.exp(this.exponent * SPACING * (index - this.first));
  }

  addTo({ re, im }: Wave, firstFrequency: number): void {
    const { first, masses, sums } = this;
    // Frequency k meets distance j at tap k + j.
    const lowest = FIRST_TAP - (firstFrequency + RUN - 1);
    const near = Float64Array.from({ length: RUN + RADIANS.length }, (_, at) =>
      lowest + at < first
        ? masses[0] * this.shrunk(lowest + at)
        : (masses[lowest + at - first] ?? 0),
    );
    let nearer =
      lowest < first ? sums[0] * this.shrunk(lowest) : (sums[lowest - first] ?? this.mass);
    for (let start = 0; start < RUN; nearer += near[start++]) {
      let [real, imaginary] = [nearer, 0];
      for (let tap = 0; tap < RADIANS.length; tap++) {
        real += near[start + tap] * COSINES[tap];
        imaginary += near[start + tap] * SINES[tap];
      }
      re[RUN - 1 - start] += real;
      im[RUN - 1 - start] += this.direction * imaginary;
    }
  }
}

/** The power of the distance from `end` that the probability within it follows, and the share of doubt. */
function powerLawAt(distribution: Distribution, end: number, offset: number) {
  const lawAt = (times: number) => {
    const x = end + times * offset;
    const distance = Math.abs(x - end);
    const perLog = distance * distribution.density(x);
    const within =
      offset > 0
        ? distribution.probabilityIn(end, x)
        : distribution.probabilityIn(x, end) - distribution.massAt(end);
    return { distance, perLog, within, exponent: perLog / within };
  };
  const [inner, middle, outer] = [0.01, 1, 2].map(lawAt);
  if (!(middle.within > 1e-12 && middle.perLog > 0)) return { exponent: 1, doubt: 0 };
  const { exponent } = middle;
  // The density's own slope tells how the exponent will drift on the way in, but it feels a smooth
  // factor too. That is soon gone farther in, where rounding may take over.
  const drift = (near: typeof middle, far: typeof middle) =>
    Math.abs(
      Math.log(far.perLog / near.perLog) / Math.log(far.distance / near.distance) / exponent - 1,
    );
  const change = Math.abs(outer.exponent / exponent - 1);
  return {
    exponent,
    doubt: Math.max(4 * change, Math.min(drift(middle, outer), drift(inner, middle))),
  };
}
