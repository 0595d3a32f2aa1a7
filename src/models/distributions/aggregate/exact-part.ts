/**
 * The outcomes that need no grid: those in which every claim is a point mass, and those with just
 * one continuous claim. They hold all of a total's jumps and its sharpest corners.
 */
import type { ListedCounts } from "./atom-counts";
import { Atoms, levelIntegral, ROUNDING, type Slice } from "./atoms";
import type { Claim } from "./claim";

/** One continuous claim, on top of point masses whose probabilities include the chance of it. */
export interface Single {
  readonly claim: Claim;
  readonly bases: Atoms;
}

/** An exact part, and the operations that finding it took. */
export interface Listed {
  readonly exact: ExactPart;
  readonly cost: number;
}

const MOST_CORNERS = 5000;

export class ExactPart {
  private knownWhole?: boolean;

  constructor(
    readonly atoms: Atoms,
    readonly singles: readonly Single[],
    /** For each term, the outcomes held here, for a grid to leave out. Absent if none or all are. */
    readonly counts: readonly ListedCounts[] | undefined,
    /** The size of the amounts from which ours were measured, which sets their rounding. */
    private readonly offset: number,
    /** False if there were too many point masses to list, so that some are left to the grids. */
    readonly hasAllAtoms: boolean,
  ) {}

  get mass(): number {
    return this.singles.reduce((sum, { bases }) => sum + bases.mass, this.atoms.mass);
  }

  /** Whether there is nothing else. */
  get isWhole(): boolean {
    return (this.knownWhole ??= this.counts ? this.isAllListed : this.mass > 0.5);
  }

  /** Long lists lose a little to rounding, and to masses too small to keep. */
  private get isAllListed(): boolean {
    const hasCurves = this.singles.length > 0 || !this.hasAllAtoms;
    return 1 - this.mass < (hasCurves ? 1e-14 : 1e-14 + 1e-16 * this.atoms.length);
  }

  /** Whether there is nothing but the point masses. */
  get isAllAtoms(): boolean {
    return this.isWhole && this.singles.length === 0;
  }

  /** What a list from a transform lacks in its tail, if that was too long to be followed farther. */
  get lostMass(): number {
    const last = this.atoms.probabilities[this.atoms.length - 1];
    return last > 1e-22 && last < 1e-15 ? Math.abs(1 - this.mass) : 0;
  }

  get size(): number {
    return this.singles.reduce((sum, { bases }) => sum + bases.length, this.atoms.length);
  }

  emptied(): ExactPart {
    return new ExactPart(Atoms.NONE, [], undefined, this.offset, false);
  }

  /** How far from y an amount may be and still be y. */
  slack(y: number): number {
    return Number.isFinite(y) ? ROUNDING * (Math.abs(y) + this.offset) : 0;
  }

  /** How many point masses lie at or below y. */
  rank(y: number): number {
    return this.atoms.rank(y + this.slack(y));
  }

  sf(y: number): number {
    let sum = this.atoms.massFrom(this.rank(y));
    for (const { claim, bases } of this.singles) {
      const end = bases.rank(y - this.slack(y));
      let part = 0;
      for (let index = end - 1; index >= 0; index--) {
        const survival = claim.quickSf(y - bases.values[index]);
        if (survival === 0) break;
        part += bases.probabilities[index] * survival;
      }
      sum += bases.massFrom(end) + part / claim.continuous;
    }
    return sum;
  }

  density(y: number): number {
    let sum = 0;
    for (const { claim, bases } of this.singles) {
      for (let index = bases.rank(y + this.slack(y)) - 1; index >= 0; index--) {
        const amount = Math.max(y - bases.values[index], 0) + claim.floor;
        if (amount >= claim.distribution.max) break;
        sum += (bases.probabilities[index] * claim.distribution.density(amount)) / claim.continuous;
      }
    }
    return sum;
  }

  /** Where the density is not smooth, unless there are too many such places to be of use. */
  corners(lower: number, upper: number): number[] {
    return this.singles.flatMap(({ claim: { distribution, floor }, bases }) => {
      const own = distribution.kinks(floor, upper + floor);
      if (own.length * bases.length > MOST_CORNERS) return [];
      const all = own.flatMap((kink) => Array.from(bases.values, (base) => base + kink - floor));
      return all.filter((y) => y >= lower && y <= upper);
    });
  }

  integral(slice: Slice): number {
    const { from, to, anchor, order } = slice;
    let sum = this.atoms.integral(slice);
    for (const { claim, bases } of this.singles) {
      const end = bases.rank(to);
      sum += bases.massFrom(end) * levelIntegral(slice, Infinity);
      for (let index = end - 1; index >= 0; index--) {
        const base = bases.values[index];
        const moved = { from: from - base, to: to - base, anchor: anchor - base, order };
        const part = claim.continuousIntegral(moved);
        if (part === 0) break;
        sum += (bases.probabilities[index] * part) / claim.continuous;
      }
    }
    return sum;
  }
}
