/** What the claims of a term that fall on some of its point masses add up to: a stratum's bases. */
import { type AtomAlgebra, ONE_AT_ZERO } from "./atom-algebra";
import { countsOfKind } from "./atom-counts";
import type { Atoms } from "./atoms";
import { latticeMasses } from "./lattice";
import { COST_OF_POINT } from "./meter";
import type { Term } from "./terms";
import { atomsFromUnits, atomsInUnits, commonUnit } from "./unit";

export const LEAST_CHANCE = 1e-16;
const MOST_POINTS = 2 ** 19;

/** Undefined if they are too many. */
export function totalsOn(term: Term, atoms: Atoms, algebra: AtomAlgebra): Atoms | undefined {
  const listed = algebra.upTo(3 / 4, () => {
    if (term.count.parameters?.form === "poisson") return poissonTotals(term, atoms, algebra);
    const byCount = totalsByCount(term, atoms, algebra);
    return byCount && algebra.mergeAll(byCount.totals);
  });
  return listed ?? latticeTotals(term, atoms, algebra);
}

/** For each of the likely numbers of such claims. */
export function totalsByCount(term: Term, atoms: Atoms, algebra: AtomAlgebra) {
  const counts = countsOfKind(term, atoms.mass, 0, LEAST_CHANCE);
  const totals = counts && algebra.totals(atoms.weighted(1 / atoms.mass), counts, LEAST_CHANCE);
  return totals && { counts, totals };
}

/** With a Poisson count, the claims of each amount are independent of all others. */
function poissonTotals(term: Term, { values, probabilities }: Atoms, algebra: AtomAlgebra) {
  let totals: Atoms | undefined = ONE_AT_ZERO;
  for (let index = 0; totals && index < values.length; index++) {
    const multiples = countsOfKind(term, probabilities[index], 0, LEAST_CHANCE)?.mapValues(
      (k) => k * values[index],
    );
    totals = multiples && algebra.convolve(totals, multiples)?.weighted(1, LEAST_CHANCE);
  }
  return totals;
}

function latticeTotals({ count, expectedCount, claim }: Term, atoms: Atoms, algebra: AtomAlgebra) {
  const unit = commonUnit(Array.from(atoms.values), Math.abs(claim.floor));
  const term = { count, expectedCount, atoms: atomsInUnits(atoms, unit), missing: 0 };
  const masses = unit && latticeMasses([term], MOST_POINTS);
  if (!masses) return undefined;
  algebra.addCost(2 * COST_OF_POINT * masses.length);
  return atomsFromUnits(masses.weighted(1, LEAST_CHANCE / masses.length), unit);
}
