/** The answers of a total that has been split into strata: see `strata.ts`. */
import type { Count } from "../count";
import { type Atoms, levelIntegral, type Slice } from "./atoms";
import type { Claim } from "./claim";
import type { DetailSource } from "./detail";
import type { ExactPart } from "./exact-part";
import type { Estimate } from "./ladder";
import { COST_OF_STEP } from "./meter";
import type { Stratum } from "./strata";
import type { Term } from "./terms";

/** What is asked of each stratum's own total. */
export interface Inner {
  readonly exact: ExactPart;
  readonly cost: number;
  survival(y: number): Estimate;
  density(y: number): Estimate;
  integral(slice: Slice): Estimate;
}

interface Question {
  /** The answer for a total that is above the amounts asked about. */
  readonly ifAbove: number;
  ask(inner: Inner, base: number): Estimate;
  /** The weighted answers for all the bases, where the inner total is a list. */
  atOnce?(bases: Atoms, atoms: Atoms): number;
  /** Whether `ask` walks along the inner total, rather than looking up one place. */
  readonly walks?: boolean;
}

/** What a stratum's own total costs beside its lists and large grids, and what one look-up does. */
const COST_OF_LISTED = 100_000;
const COST_OF_GRIDS = 4_000_000;
const COST_OF_LOOK_UP = 250;
const COST_OF_GRID_LOOK_UP = 1000;
/** The share of a question's work that strata may take. */
const SHARE_OF_WORK = 0.8;

export class Stratified {
  private readonly inners: (Inner | undefined)[] = [];
  /** For each stratum, the amounts between which its own total is all but certain to lie. */
  private readonly ranges: (readonly [number, number])[] = [];
  private readonly largestClaims = new Map<Claim, number>();

  constructor(
    private readonly strata: readonly Stratum[],
    private readonly source: DetailSource,
  ) {}

  survival(y: number): Estimate | undefined {
    return this.combine(y, y, {
      ifAbove: 1,
      ask: (inner, base) => inner.survival(this.distance(y, base)),
      atOnce: (bases, atoms) => bases.massWithAbove(atoms, y + this.source.slack(y)),
    });
  }

  density(y: number): Estimate | undefined {
    return this.combine(y, y, {
      ifAbove: 0,
      ask: (inner, base) => inner.density(this.distance(y, base)),
    });
  }

  integral(slice: Slice): Estimate | undefined {
    const { from, to, anchor, order } = slice;
    return this.combine(from, to, {
      ifAbove: levelIntegral(slice, Infinity),
      ask: (inner, base) =>
        inner.integral({ from: from - base, to: to - base, anchor: anchor - base, order }),
      walks: order > 1,
    });
  }

  /** Rounded up, so that an inner point mass at y itself is not missed. */
  private distance(y: number, base: number): number {
    const slack = this.source.slack(y);
    return y - base > slack ? y - base + slack / 2 : 0;
  }

  /** Only the bases from which a total can land between `lower` and `upper` need to be asked about. */
  private combine(lower: number, upper: number, question: Question): Estimate | undefined {
    const { ifAbove, ask, atOnce, walks } = question;
    const { meter } = this.source;
    let [value, error] = [0, 0];
    for (const [index, { bases }] of this.strata.entries()) {
      const [least, most] = (this.ranges[index] ??= this.rangeOf(this.strata[index].terms()));
      const end = bases.rank(upper - least + this.source.slack(upper));
      const first = bases.rank(lower - most - this.source.slack(lower));
      const above = end < bases.length ? ifAbove * bases.massFrom(end) : 0;
      value += above;
      if (first >= end) continue;
      const inner = this.innerOf(index);
      if (!inner) return undefined;
      const { atoms, isAllAtoms, isWhole } = inner.exact;
      if (atOnce && isAllAtoms && end - first > 16) {
        meter.spend(COST_OF_STEP * (bases.length + atoms.length));
        value += atOnce(bases, atoms) - above;
        continue;
      }
      const walk = walks ? 4 * COST_OF_STEP * (inner.exact.size + (isWhole ? 0 : 2000)) : 0;
      meter.spend((end - first) * (walk + (isWhole ? COST_OF_LOOK_UP : COST_OF_GRID_LOOK_UP)));
      if (meter.shareSpent > SHARE_OF_WORK) return undefined;
      for (let at = first; at < end; at++) {
        const part = ask(inner, bases.values[at]);
        value += bases.probabilities[at] * part.value;
        error += bases.probabilities[at] * part.error;
      }
    }
    return { value, error };
  }

  private innerOf(index: number): Inner | undefined {
    const { meter } = this.source;
    if (meter.shareSpent > SHARE_OF_WORK) return undefined;
    const inner = (this.inners[index] ??= this.source.solvePart(this.strata[index].terms()));
    meter.charge(inner, inner.cost + (inner.exact.isWhole ? COST_OF_LISTED : COST_OF_GRIDS));
    return inner;
  }

  /** By Hoeffding's inequality, given the least and the most claims that there may be. */
  private rangeOf(terms: readonly Term[]): [number, number] {
    let [least, most] = [0, 0];
    for (const { count, expectedCount, claim } of terms) {
      const largest = this.largestClaims.get(claim) ?? largestOf(claim);
      this.largestClaims.set(claim, largest);
      const mean = Math.min(claim.distribution.mean() - claim.floor, largest);
      const leeway = leewayOf(count, expectedCount);
      const [fewest, utmost] = [Math.max(expectedCount - leeway, 0), expectedCount + leeway];
      least += Math.max(fewest * mean - Math.sqrt(LOG_ODDS * fewest) * largest, 0) || 0;
      most += Math.min(utmost * mean + Math.sqrt(LOG_ODDS * utmost) * largest, utmost * largest);
    }
    return [least, most];
  }
}

/** Half the logarithm of the odds against being out of range. */
const LOG_ODDS = 17;

/** How far from its mean a count can be. */
function leewayOf({ parameters }: Count, mean: number): number {
  if (parameters?.form === "fixed") return 0;
  const contagion = !parameters ? 1 : parameters.form === "negbin" ? parameters.contagion : 0;
  const dispersion = 1 + contagion * mean;
  return Math.sqrt(4 * LOG_ODDS * mean * dispersion) + 2 * LOG_ODDS * dispersion;
}

function largestOf({ distribution, floor, curve }: Claim): number {
  const isSearchable = curve && distribution.isExact;
  return (isSearchable ? distribution.inverseSf(1e-15) : distribution.max) - floor;
}
