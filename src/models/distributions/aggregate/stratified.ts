/** The answers of a total that has been split into strata: see `strata.ts`. */
import type { Count } from "../count";
import { levelIntegral, type Slice } from "./atoms";
import type { Claim } from "./claim";
import type { Estimate } from "./ladder";
import type { Stratum } from "./strata";
import type { Term } from "./terms";

/** What is asked of each stratum's own total. */
export interface Inner {
  /** Whether it answers from a list, and so costs next to nothing. */
  readonly isListed: boolean;
  survival(y: number): Estimate;
  density(y: number): Estimate;
  integral(slice: Slice): Estimate;
}

/** What one question may spend, in look-ups, and what a stratum's own tables count for. */
const BUDGET = 3_000_000;
const COST_OF_LIST = 1500;
const COST_OF_GRIDS = 20_000;
const COST_OF_GRID_LOOK_UP = 20;

export class Stratified {
  private readonly inners: (Inner | undefined)[] = [];
  /** For each stratum, the amounts between which its own total is all but certain to lie. */
  private readonly ranges: (readonly [number, number])[] = [];
  private readonly largestClaims = new Map<Claim, number>();

  constructor(
    private readonly strata: readonly Stratum[],
    private readonly solve: (terms: Term[]) => Inner,
    /** How far from y an amount may be and still be y. */
    private readonly slack: (y: number) => number,
  ) {}

  survival(y: number): Estimate | undefined {
    return this.combine(y, y, 1, (inner, base) => inner.survival(this.distance(y, base)));
  }

  density(y: number): Estimate | undefined {
    return this.combine(y, y, 0, (inner, base) => inner.density(this.distance(y, base)));
  }

  integral(slice: Slice): Estimate | undefined {
    const { from, to, anchor, order } = slice;
    const whole = levelIntegral(slice, Infinity);
    const moved = (base: number) => ({
      from: from - base,
      to: to - base,
      anchor: anchor - base,
      order,
    });
    return this.combine(from, to, whole, (inner, base) => inner.integral(moved(base)));
  }

  /** Rounded up, so that an inner point mass at y itself is not missed. */
  private distance(y: number, base: number): number {
    return y - base > this.slack(y) ? y - base + this.slack(y) / 2 : 0;
  }

  /** Bases above `upper` count for `ifAbove`; those out of reach of `lower`, for nothing. */
  private combine(
    lower: number,
    upper: number,
    ifAbove: number,
    ask: (inner: Inner, base: number) => Estimate,
  ): Estimate | undefined {
    let [value, error, spent] = [0, 0, 0];
    for (const [index, { bases }] of this.strata.entries()) {
      const [least, most] = (this.ranges[index] ??= this.rangeOf(this.strata[index].terms()));
      const end = bases.rank(upper - least + this.slack(upper));
      const first = bases.rank(lower - most - this.slack(lower));
      value += ifAbove * bases.massFrom(end);
      if (first >= end) continue;
      const inner = (this.inners[index] ??= this.solve(this.strata[index].terms()));
      const lookUps = end - first;
      spent += inner.isListed
        ? COST_OF_LIST + lookUps
        : COST_OF_GRIDS + COST_OF_GRID_LOOK_UP * lookUps;
      if (spent > BUDGET) return undefined;
      for (let at = first; at < end; at++) {
        const part = ask(inner, bases.values[at]);
        value += bases.probabilities[at] * part.value;
        error += bases.probabilities[at] * part.error;
      }
    }
    return { value, error };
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
