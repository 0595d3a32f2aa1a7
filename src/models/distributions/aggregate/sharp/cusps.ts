/**
 * Finds the cusps near an amount. Where a claim's density is infinite at its ends, as a U-shaped
 * beta's is, F rises like a small power of the distance from each sum of ends. No grid follows that.
 * But what a blur takes from F is the part at high frequencies, and there a cusp's transform is a
 * product of its ends' factors. That can be integrated over any number of orders of magnitude.
 */
import { countsOfKind } from "../atom-counts";
import type { Atoms } from "../atoms";
import type { ExactPart } from "../exact-part";
import type { Meter } from "../meter";
import type { Term } from "../terms";
import { Masses } from "./blur";
import { type Cusp, cuspsOf, massOf, type Part, productOf } from "./cusp-list";
import { type End, endsOf, NEGLIGIBLE, RUN } from "./ends";
import { HighFrequencies } from "./high-frequencies";
import type { Finder, Found, Neighbourhood } from "./sharpened";

const MOST_ENDS = 12;
/** Of the pairs that are tried in joining two terms' cusps, and of the cusps near one amount. */
const MOST_PAIRS = 1e6;
const MOST_CUSPS = 1000;
const COST = { pair: 60, product: 4, sample: 250, blur: 1e6 };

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
      const mass = massOf(factors);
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

  private cuspsNear(where: Neighbourhood): Cusp[] | undefined {
    const { y, reach } = where;
    let cusps: Cusp[] = [{ place: 0, size: 1, factors: [] }];
    for (const part of this.parts) {
      const own = cuspsOf(part, where, this.meter);
      if (!own || own.length * cusps.length > MOST_PAIRS) return undefined;
      const lowest = part === this.parts.at(-1) ? y - reach : 0;
      const matters = (a: Cusp, b: Cusp) =>
        a.size * b.size > NEGLIGIBLE &&
        a.place + b.place >= lowest &&
        a.place + b.place <= y + reach;
      this.meter.spend(COST.pair * own.length * cusps.length);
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
