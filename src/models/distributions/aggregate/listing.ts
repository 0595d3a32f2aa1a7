/** Finds the exact part of a total: by listing its outcomes or, on a lattice, by a transform. */
import { clamp } from "../../numerics/elementary";
import { AtomAlgebra } from "./atom-algebra";
import { Atoms } from "./atoms";
import { ExactPart, type Listed } from "./exact-part";
import { latticeMasses } from "./lattice";
import { COST_OF_POINT } from "./meter";
import { hasManyAmounts, listOutcomes, NEGLIGIBLE } from "./outcomes";
import { areDiscrete, realLogPgf, type Term } from "./terms";
import { atomsFromUnits, atomsInUnits, commonUnit, inUnits, type Unit } from "./unit";

/** A distortion needs the far tail. Without a grid to take it up, more of it must be listed. */
const LEAST_LISTED = { alone: 1e-45, besideGrids: 1e-24, inPart: 1e-16 };
/** Listing is more precise than a transform, and quicker for a short list. */
const QUICK_BUDGET = 30_000;
const FULL_BUDGET = 5_000_000;

/** The unit of all the claims' point masses, if they have one. */
export function unitOf(terms: readonly Term[]): Unit | undefined {
  const amounts = terms.flatMap(({ claim }) => Array.from(claim.atoms.values));
  return commonUnit(amounts, Math.max(0, ...terms.map(({ claim }) => Math.abs(claim.floor))));
}

export function exactPartOf(
  terms: readonly Term[],
  unit: Unit | undefined,
  isPart: boolean,
): Listed {
  const offset = terms.reduce(
    (sum, term) => sum + term.expectedCount * Math.abs(term.claim.floor),
    0,
  );
  const only = (atoms: Atoms, hasAll: boolean) =>
    new ExactPart(atoms, [], undefined, offset, hasAll);
  // With z marking each continuous claim, P(none) + P(one) is at most 20·E[z^N] at z = 1/20.
  const logBound = terms.reduce(
    (sum, { count, claim }) => sum + realLogPgf(count, -0.95 * claim.continuous),
    Math.log(20),
  );
  if (logBound < Math.log(NEGLIGIBLE)) return { exact: only(Atoms.NONE, true), cost: 0 };

  const isDiscrete = areDiscrete(terms);
  const least = LEAST_LISTED[isPart ? "inPart" : isDiscrete ? "alone" : "besideGrids"];
  const list = (algebra: AtomAlgebra) => listOutcomes(terms, { unit, algebra, least, offset });
  if (unit && isDiscrete) {
    const quick = new AtomAlgebra(isPart ? budgetOfPart(terms, unit) : QUICK_BUDGET);
    const listed = list(quick);
    if (listed?.hasAllAtoms) return { exact: listed, cost: quick.cost };
    const masses = latticeMasses(
      terms.map(({ count, expectedCount, claim }) => {
        return { count, expectedCount, atoms: atomsInUnits(claim.atoms, unit), missing: 0 };
      }),
    );
    if (masses) {
      return {
        exact: only(atomsFromUnits(masses, unit), true),
        cost: 2 * COST_OF_POINT * masses.length,
      };
    }
  }
  const algebra = new AtomAlgebra(isPart && hasManyAmounts(terms) ? FULL_BUDGET / 10 : FULL_BUDGET);
  const exact = list(algebra) ?? only(Atoms.NONE, false);
  return { exact, cost: algebra.cost };
}

/** A total has many parts, and those of a few large amounts fill little of the lattice they span. */
function budgetOfPart(terms: readonly Term[], unit: Unit): number {
  const largest = Math.max(...terms.map(({ claim }) => inUnits(claim.atoms.last, unit)));
  const isSparse = terms.every(({ claim }) => claim.atoms.length <= 2);
  return isSparse ? clamp(40 * largest, QUICK_BUDGET, FULL_BUDGET) : QUICK_BUDGET;
}
