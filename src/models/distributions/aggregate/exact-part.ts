/**
 * The outcomes that need no grid: those in which every claim is a point mass, and those with just
 * one continuous claim. They hold all of a total's jumps and its sharpest corners.
 */
import { AtomAlgebra, LEAST_MASS, ONE_AT_ZERO } from "./atom-algebra";
import { atomCounts, type AtomCounts } from "./atom-counts";
import { Atoms, levelIntegral, ROUNDING, type Slice } from "./atoms";
import type { Claim } from "./claim";
import { latticeMasses } from "./lattice";
import { realLogPgf, type Term } from "./terms";
import { commonUnit, fromUnits, inUnits, type Unit } from "./unit";

/** One continuous claim, on top of point masses whose probabilities include the chance of it. */
interface Single {
  readonly claim: Claim;
  readonly bases: Atoms;
}

const MOST_CORNERS = 5000;

export class ExactPart {
  readonly mass: number;

  constructor(
    readonly atoms: Atoms,
    readonly singles: readonly Single[],
    /** For each term, the outcomes held here, for a grid to leave out. Absent if none or all are. */
    readonly counts: readonly AtomCounts[] | undefined,
    /** The size of the amounts from which ours were measured, which sets their rounding. */
    private readonly offset: number,
    /** False if there were too many point masses to list, so that some are left to the grids. */
    readonly hasAllAtoms: boolean,
  ) {
    this.mass = singles.reduce((sum, { bases }) => sum + bases.mass, atoms.mass);
  }

  /** Whether there is nothing else. */
  get isWhole(): boolean {
    return this.counts ? 1 - this.mass < 1e-14 : this.mass > 0.5;
  }

  /** Whether there is nothing but the point masses. */
  get isAllAtoms(): boolean {
    return this.isWhole && this.singles.length === 0;
  }

  get size(): number {
    return this.singles.reduce((sum, { bases }) => sum + bases.length, this.atoms.length);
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
        const survival = claim.continuousSf(y - bases.values[index]);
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

/** Outcomes this rare are left on the grid. */
const NEGLIGIBLE = 1e-13;
const LEAST_CHANCE_LISTED = 1e-24;
/** Listing is more precise than a transform, and quicker for a short list. */
const QUICK_BUDGET = 100_000;
const FULL_BUDGET = 12_000_000;

export function exactPartOf(terms: readonly Term[], unit: Unit | undefined): ExactPart {
  const offset = terms.reduce(
    (sum, term) => sum + term.expectedCount * Math.abs(term.claim.floor),
    0,
  );
  const none = new ExactPart(Atoms.NONE, [], undefined, offset, false);
  // With z marking each continuous claim, P(none) + P(one) is at most 20·E[z^N] at z = 1/20.
  const logBound = terms.reduce(
    (sum, { count, claim }) => sum + realLogPgf(count, -0.95 * claim.continuous),
    Math.log(20),
  );
  if (logBound < Math.log(NEGLIGIBLE))
    return new ExactPart(Atoms.NONE, [], undefined, offset, true);

  const list = (budget: number) => listOutcomes(terms, unit, budget, offset);
  if (!unit || terms.some(({ claim }) => claim.continuous > 0)) return list(FULL_BUDGET) ?? none;
  const listed = list(QUICK_BUDGET);
  if (listed?.isWhole) return listed;
  const masses = latticeMasses(
    terms.map(({ count, expectedCount, claim }) => {
      return { count, expectedCount, atoms: atomsInUnits(claim.atoms, unit), missing: 0 };
    }),
  );
  if (!masses) return list(FULL_BUDGET) ?? none;
  return new ExactPart(atomsFromUnits(masses, unit), [], undefined, offset, true);
}

/** The unit of all the claims' point masses, if they have one. */
export function unitOf(terms: readonly Term[]): Unit | undefined {
  const amounts = terms.flatMap(({ claim }) => Array.from(claim.atoms.values));
  return commonUnit(amounts, Math.max(0, ...terms.map(({ claim }) => Math.abs(claim.floor))));
}

const atomsInUnits = (atoms: Atoms, unit?: Unit) =>
  unit ? atoms.mapValues((value) => inUnits(value, unit)) : atoms;

const atomsFromUnits = (atoms: Atoms, unit?: Unit) =>
  unit ? atoms.mapValues((units) => fromUnits(units, unit)) : atoms;

/** Lists the outcomes with the fewest claims first, until the budget runs out. */
function listOutcomes(
  terms: readonly Term[],
  unit: Unit | undefined,
  budget: number,
  offset: number,
) {
  const isDiscrete = terms.every(({ claim }) => claim.continuous === 0);
  const across = new AtomAlgebra(budget);
  const counts: AtomCounts[] = [];
  let hasAllAtoms = true;
  let atoms = ONE_AT_ZERO;
  let singles: Single[] = [];
  for (const term of terms) {
    const { claim } = term;
    const chances = atomCounts(term, isDiscrete ? LEAST_MASS : LEAST_CHANCE_LISTED);
    if (!chances) return undefined;
    const draw = atomsInUnits(claim.atoms, unit).weighted(1 / claim.atoms.mass);
    const within = new AtomAlgebra(budget / terms.length);
    const { totals, used } = within.compound(draw, [chances.alone, chances.withOne]);
    hasAllAtoms &&= used >= chances.alone.length;
    counts.push({ alone: chances.alone.slice(0, used), withOne: chances.withOne.slice(0, used) });

    const next: Single[] = [];
    for (const single of [...singles, { claim, bases: atoms }]) {
      const bases = across.convolve(single.bases, totals[single.claim === claim ? 1 : 0]);
      if (!bases) return undefined;
      if (bases.length > 0) next.push({ claim: single.claim, bases });
    }
    const together = across.convolve(atoms, totals[0]);
    if (!together) return undefined;
    [atoms, singles] = [together, next];
  }
  singles = singles.map(({ claim, bases }) => ({ claim, bases: atomsFromUnits(bases, unit) }));
  const part = new ExactPart(atomsFromUnits(atoms, unit), singles, counts, offset, hasAllAtoms);
  return part.mass > NEGLIGIBLE ? part : undefined;
}
