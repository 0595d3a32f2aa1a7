/**
 * Finds the cusps near an amount. Where a claim's density is infinite at its ends, as a U-shaped
 * beta's is, F rises like a small power of the distance from each sum of ends. No grid follows that.
 * But what a blur takes from F is the part at high frequencies, and there a cusp's transform is a
 * product of its ends' factors. That can be integrated over any number of orders of magnitude.
 */
import { logGamma } from "../../../numerics/gamma";
import { type Complex, polynomial } from "../../count";
import { countsOfKind } from "../atom-counts";
import type { Atoms } from "../atoms";
import type { ExactPart } from "../exact-part";
import type { Meter } from "../meter";
import type { Term } from "../terms";
import { Masses, type Ramp, shareRemoved } from "./blur";
import { type End, endsOf, fade, LAST_RADIAN, levelWave, RUN, SPACING, type Wave } from "./ends";
import type { Finder, Found, Neighbourhood } from "./sharpened";

const MOST_ENDS = 12;
const MOST_CLAIMS = 1000;
/** Of the terms that are summed in looking for cusps, and of the cusps near one amount. */
const MOST_TERMS = 1e6;
const MOST_CUSPS = 1000;
const MOST_RUNS = 400;
const NEGLIGIBLE = 1e-12;
/** The blur removes nothing below the first of these frequencies, and all above the second. */
const [LOWEST, HIGHEST] = [0.03, 12];
const COST = { term: 60, product: 4, sample: 250, blur: 1e6 };

interface Part {
  readonly term: Term;
  readonly ends: readonly End[];
  /** The chances of each number of claims above the floor. */
  readonly counts: Atoms;
}

/** The outcomes with so many claims at each end, whatever the number at each floor. */
interface Cusp {
  readonly place: number;
  /** About the size of its transform where the blur sets in. */
  readonly size: number;
  /** Its transform is a product of polynomials, each in the factor of one end. */
  readonly factors: readonly Factor[];
}

/** exp(logScale)·g^power·Σ coefficients[n]·g^n, where g is the end's factor less `without`. */
interface Factor {
  readonly end: End;
  readonly power: number;
  readonly coefficients: readonly number[];
}

export class Cusps implements Finder {
  readonly sizes = [2 ** 13, 2 ** 16, 2 ** 18];

  private constructor(
    private readonly parts: readonly Part[],
    private readonly exact: ExactPart,
    private readonly meter: Meter,
  ) {}

  /** Undefined if a claim has too many ends, or there are too many claims. */
  static of(
    terms: readonly Term[],
    exact: ExactPart,
    meter: Meter,
    retain: (bytes: number) => void,
  ) {
    const parts: Part[] = [];
    for (const term of terms) {
      const ends = endsOf(term.claim, MOST_ENDS, retain);
      const counts = ends && countsOfKind(term, term.claim.positive, 0, NEGLIGIBLE / 100);
      if (!counts) return undefined;
      retain(200_000 * ends.length);
      parts.push({ term, ends, counts });
    }
    return new Cusps(parts, exact, meter);
  }

  find(where: Neighbourhood): Found | undefined {
    const { exact, meter } = this;
    const { y } = where;
    const cusps = meter.isSpent ? undefined : this.cuspsNear(where);
    if (!cusps) return undefined;
    meter.spend(COST.blur);
    const ends = this.parts.flatMap((part) => part.ends);
    const sum = new HighFrequencies(where, ends);
    const [distances, masses]: number[][] = [[], []];
    const rounding = 4 * Number.EPSILON * y + exact.slack(0) / 10;
    for (const { place, factors } of [...cusps, ...this.exactCusps(where)]) {
      // A point mass has every frequency alike, so it is taken out and blurred as it stands.
      const mass = factors.reduce((product, factor) => product * valueAtMass(factor), 1);
      const onIt = (slack: number) => (Math.abs(place - y) > slack ? place - y : 0);
      distances.push(onIt(exact.slack(y)));
      masses.push(mass);
      const runs = sum.add(onIt(rounding), (run) => productOf(factors, run, mass));
      const terms = factors.reduce((all, { coefficients }) => all + coefficients.length + 50, 0);
      meter.spend(runs * RUN * (COST.sample + COST.product * terms));
      if (meter.isSpent) return undefined;
    }
    const points = new Masses(distances, masses);
    return {
      lostBy: (ramp) => sum.lostBy(ramp) + points.lostBy(ramp),
      doubt: sum.doubt,
    };
  }

  private cuspsNear({ y, width, reach }: Neighbourhood): Cusp[] | undefined {
    let cusps: Cusp[] = [{ place: 0, size: 1, factors: [] }];
    for (const part of this.parts) {
      const own = cuspsOf(part, 1 / width, y + reach, this.meter);
      if (!own || own.length * cusps.length > MOST_TERMS) return undefined;
      const lowest = part === this.parts.at(-1) ? y - reach : 0;
      const matters = (a: Cusp, b: Cusp) =>
        a.size * b.size > NEGLIGIBLE &&
        a.place + b.place >= lowest &&
        a.place + b.place <= y + reach;
      this.meter.spend(COST.term * own.length * cusps.length);
      cusps = cusps.flatMap((a) =>
        own
          .filter((b) => matters(a, b))
          .map((b) => ({
            place: a.place + b.place,
            size: a.size * b.size,
            factors: [...a.factors, ...b.factors],
          })),
      );
    }
    return cusps.length > MOST_CUSPS ? undefined : cusps;
  }

  /** Those that the grids leave out, with the sign changed. */
  private exactCusps({ y, reach }: Neighbourhood): Omit<Cusp, "size">[] {
    const near = (atoms: Atoms, end: End, coefficients: number[]) => {
      const [first, last] = [-reach, reach].map((side) => atoms.rank(y + side - end.place));
      return Array.from(atoms.values.subarray(first, last), (base, index) => {
        const scaled = coefficients.map((each) => -each * atoms.probabilities[first + index]);
        return { place: base + end.place, factors: [{ end, power: 0, coefficients: scaled }] };
      });
    };
    const singles = this.exact.singles.flatMap(({ claim, bases }) => {
      const share = claim.positive / claim.continuous;
      const ends = this.parts.find(({ term }) => term.claim === claim)?.ends ?? [];
      return ends.flatMap((end) => near(bases, end, [-share * end.mass, share]));
    });
    return [...near(this.exact.atoms, this.parts[0].ends[0], [1]), ...singles];
  }
}

/** Of one term, up to `top`, with their sizes at a frequency. Undefined if they are too many. */
function cuspsOf({ ends, counts }: Part, frequency: number, top: number, meter: Meter) {
  const index = Math.round(Math.log(frequency) / SPACING);
  const [run, at] = [Math.floor(index / RUN), index - RUN * Math.floor(index / RUN)];
  const sizes = ends.map((end) =>
    Math.max(Math.hypot(end.wave(run).re[at], end.wave(run).im[at]), end.mass, 1e-30),
  );
  const all = sizes.reduce((sum, size) => sum + size);
  const fewEnough = counts.rank(MOST_CLAIMS);
  if (counts.massFrom(fewEnough) * all ** MOST_CLAIMS > NEGLIGIBLE) return undefined;
  const likely = Array.from(counts.values.subarray(0, fewEnough), (n, entry) => ({
    n,
    chance: counts.probabilities[entry],
  }))
    .filter(({ n, chance }) => chance * all ** n > NEGLIGIBLE / 100)
    .map(({ n, chance }) => ({ n, logWays: Math.log(chance) + logGamma(n + 1) }));
  const logFactorials = Array.from({ length: (likely.at(-1)?.n ?? 0) + 1 }, (_, n) =>
    logGamma(n + 1),
  );

  const cusps: Cusp[] = [];
  let work = 5 * fewEnough;
  /** `claims` are at the ends after `end`, with these logarithms of their weight and their size. */
  const visit = (end: number, claims: number, logWeight: number, cusp: Cusp): void => {
    const rest = sizes.slice(0, end + 1).reduce((sum, size) => sum + size);
    const terms = likely
      .filter(({ n }) => n >= claims)
      .map(({ n, logWays }) => ({
        others: n - claims,
        log: logWeight + logWays - logFactorials[n - claims],
      }));
    const sizeOf = ({ others, log }: (typeof terms)[0]) =>
      Math.exp(log + cusp.size + others * Math.log(rest));
    const size = terms.reduce((sum, term) => sum + sizeOf(term), 0);
    work += likely.length + 20;
    if (!(size > NEGLIGIBLE)) return;
    if (end === 0) {
      const kept = terms.filter((term) => sizeOf(term) > NEGLIGIBLE / 100);
      const power = kept[0].others;
      const coefficients = Array<number>(kept[kept.length - 1].others - power + 1).fill(0);
      for (const { others, log } of kept) coefficients[others - power] = Math.exp(log);
      const factors = [...cusp.factors, { end: ends[0], power, coefficients }];
      return void cusps.push({ place: cusp.place, size, factors });
    }
    const { place } = ends[end];
    for (
      let power = 0;
      claims + power < logFactorials.length && cusp.place + power * place <= top;
      power++
    ) {
      visit(end - 1, claims + power, logWeight - logFactorials[power], {
        place: cusp.place + power * place,
        size: cusp.size + power * Math.log(sizes[end]),
        factors:
          power > 0
            ? [...cusp.factors, { end: ends[end], power, coefficients: [1] }]
            : cusp.factors,
      });
      if (work > MOST_TERMS) return;
    }
  };
  visit(ends.length - 1, 0, 0, { place: 0, size: 0, factors: [] });
  meter.spend(COST.term * work);
  return work > MOST_TERMS ? undefined : cusps;
}

function valueAtMass({ end: { mass }, power, coefficients }: Factor): number {
  return (
    mass ** power * coefficients.reduceRight((sum, coefficient) => sum * mass + coefficient, 0)
  );
}

/** A cusp's transform over one run, less its point mass. */
function productOf(factors: readonly Factor[], run: number, mass: number): Wave {
  const product = levelWave(1);
  const value: Complex = { re: 0, im: 0 };
  for (const { end, power, coefficients } of factors) {
    const { re, im } = end.wave(run);
    for (let at = 0; at < RUN; at++) {
      polynomial(coefficients, re[at], im[at], value);
      const modulus = Math.hypot(value.re, value.im) * Math.hypot(re[at], im[at]) ** power;
      const angle = Math.atan2(value.im, value.re) + power * Math.atan2(im[at], re[at]);
      const [real, imaginary] = [modulus * Math.cos(angle), modulus * Math.sin(angle)];
      const next = product.re[at] * real - product.im[at] * imaginary;
      product.im[at] = product.re[at] * imaginary + product.im[at] * real;
      product.re[at] = next;
    }
  }
  return { re: product.re.map((real) => real - mass), im: product.im };
}

/** The transform of the cusps near an amount, measured from it, at the frequencies that a blur cuts. */
class HighFrequencies {
  private missed = 0;
  private readonly firstRun: number;
  private readonly waves: Wave[] = [];

  constructor(
    private readonly where: Neighbourhood,
    private readonly ends: readonly End[],
  ) {
    this.firstRun = Math.floor(Math.log(LOWEST / where.width) / SPACING / RUN);
  }

  private frequency(run: number, at: number): number {
    return Math.exp(((this.firstRun + run) * RUN + at) * SPACING);
  }

  /** How far its share of S may be out. */
  get doubt(): number {
    return this.waves.reduce((sum, { re, im }, run) => {
      let size = 0;
      for (const { share, angle } of this.ends.map((end) =>
        end.doubtAt(this.frequency(run, RUN)),
      )) {
        size += re.reduce(
          (all, real, at) => all + share * Math.abs(im[at]) + angle * Math.abs(real),
          0,
        );
      }
      return sum + (size * SPACING) / Math.PI;
    }, this.missed);
  }

  /** Adds a cusp at this distance, and returns how many runs that took. */
  add(distance: number, waveAt: (run: number) => Wave): number {
    for (let run = 0; ; run++) {
      const { re, im } = waveAt(this.firstRun + run);
      const sum = (this.waves[run] ??= levelWave(0));
      let largest = 0;
      for (let at = 0; at < RUN; at++) {
        const frequency = this.frequency(run, at);
        if (frequency * this.where.width < LOWEST) continue;
        const radians = distance && frequency * distance;
        if (Math.abs(radians) > LAST_RADIAN) return run + 1;
        const [share, size] = [fade(Math.abs(radians)), Math.hypot(re[at], im[at])];
        sum.re[at] += share * (re[at] * Math.cos(radians) - im[at] * Math.sin(radians));
        sum.im[at] += share * (re[at] * Math.sin(radians) + im[at] * Math.cos(radians));
        // A factor that itself turns quickly is that of a peak, which may be anywhere.
        const bend =
          at > 1
            ? Math.hypot(re[at] - 2 * re[at - 1] + re[at - 2], im[at] - 2 * im[at - 1] + im[at - 2])
            : 0;
        const isTurning = at > 1 && bend > size + Math.hypot(re[at - 2], im[at - 2]);
        if (isTurning) this.missed += size * shareRemoved(frequency * this.where.width);
        largest = Math.max(largest, size);
      }
      if (largest < NEGLIGIBLE && run > 0) return run + 1;
      if (run < MOST_RUNS) continue;
      this.missed += largest * MOST_RUNS;
      return run + 1;
    }
  }

  lostBy({ power, width, offset }: Ramp): number {
    let sum = 0;
    for (const [run, { re, im }] of this.waves.entries()) {
      for (let at = 0; at < RUN; at++) {
        const frequency = this.frequency(run, at);
        // Away from the amount itself, only what two blurs differ by is asked for.
        if (offset !== 0 && frequency * this.where.width > HIGHEST)
          return (sum * SPACING) / Math.PI;
        const angle = (offset && frequency * offset) + ((power + 1) * Math.PI) / 2;
        const wave = re[at] * Math.cos(angle) + im[at] * Math.sin(angle);
        sum += (shareRemoved(frequency * width) * wave) / frequency ** power;
      }
    }
    return (sum * SPACING) / Math.PI;
  }
}
