/** Lists the outcomes of a total's exact part, those with the fewest claims first. */
import { type AtomAlgebra, ONE_AT_ZERO } from "./atom-algebra";
import { atomCounts, type AtomCounts, type ListedCounts } from "./atom-counts";
import type { Atoms } from "./atoms";
import { ExactPart, type Single } from "./exact-part";
import { areDiscrete, type Term } from "./terms";
import { atomsFromUnits, atomsInUnits, type Unit } from "./unit";

/** Outcomes this rare are left on the grid. */
export const NEGLIGIBLE = 1e-13;
/** Each base of a continuous claim costs a look-up in every S: so many in all, and for one count. */
const MOST_BASES = 10_000;
const MOST_BASES_OF_A_COUNT = 250;

interface Listing {
  readonly unit: Unit | undefined;
  readonly algebra: AtomAlgebra;
  /** Smaller masses are left out. */
  readonly least: number;
  readonly offset: number;
}

/** The outcomes of the terms so far. */
interface Outcomes {
  readonly atoms: Atoms;
  /** Those of `atoms` on which a later term's continuous claim may stand. */
  readonly bases: Atoms;
  readonly singles: readonly Single[];
}

/** Undefined if the budget reaches too few to be of use. */
export function listOutcomes(terms: readonly Term[], listing: Listing): ExactPart | undefined {
  const { unit, least, offset } = listing;
  const counts: ListedCounts[] = [];
  let hasAllAtoms = true;
  let outcomes: Outcomes = { atoms: ONE_AT_ZERO, bases: ONE_AT_ZERO, singles: [] };
  // Terms of few amounts have short lists and large masses, so they get their room first.
  const amountsOf = (index: number) => terms[index].claim.atoms.length;
  const order = [...terms.keys()].sort((a, b) => amountsOf(a) - amountsOf(b));
  for (const [place, index] of order.entries()) {
    const term = terms[index];
    const chances = atomCounts(term, least);
    if (!chances || isOutOfReach(term, chances)) return undefined;
    const later = order.slice(place + 1).map((other) => terms[other]);
    const step = withTerm(outcomes, term, chances, later, listing);
    if (!step) return undefined;
    [outcomes, counts[index]] = [step.outcomes, step.listed];
    hasAllAtoms &&= step.listed.alone.length === chances.alone.length;
  }
  const singles = outcomes.singles.map(({ claim, bases }) => ({
    claim,
    bases: atomsFromUnits(bases, unit),
  }));
  const atoms = atomsFromUnits(outcomes.atoms, unit);
  const part = new ExactPart(atoms, singles, counts, offset, hasAllAtoms);
  return part.mass > NEGLIGIBLE ? part : undefined;
}

function withTerm(
  before: Outcomes,
  term: Term,
  chances: AtomCounts,
  later: readonly Term[],
  { unit, algebra, least }: Listing,
) {
  const { claim } = term;
  const draw = atomsInUnits(claim.atoms, unit).weighted(1 / claim.atoms.mass);
  const totalOf = (own: readonly number[], longest: number, longestPiece = Infinity) =>
    algebra.compound(draw, own, { least, longest, longestPiece });

  const isOnly = later.length === 0 && before.atoms === ONE_AT_ZERO;
  const sharers = 1 + later.filter((other) => hasManyAmounts([other])).length;
  const room = algebra.roomBeside(before.atoms) ** (hasManyAmounts([term]) ? 1 / sharers : 1);
  const alone = isOnly
    ? totalOf(chances.alone, Infinity)
    : algebra.upTo(1 / 2, () => totalOf(chances.alone, room));

  const bears = !areDiscrete(later);
  const partners = [...before.singles.map(({ bases }) => bases), ...(bears ? [before.bases] : [])];
  const widest = Math.max(0, ...partners.map(({ length }) => length));
  const beside =
    alone.total.length * widest <= MOST_BASES
      ? alone
      : algebra.upTo(1 / 10, () => totalOf(alone.chances, MOST_BASES / widest));
  const withOne = totalOf(chances.withOne, MOST_BASES / before.bases.length, MOST_BASES_OF_A_COUNT);

  const singles: Single[] = [];
  for (const single of [...before.singles, { claim, bases: before.bases }]) {
    const bases = algebra.convolve(single.bases, (single.claim === claim ? withOne : beside).total);
    if (!bases) return undefined;
    if (bases.length > 0) singles.push({ claim: single.claim, bases });
  }
  const bases = bears ? algebra.convolve(before.bases, beside.total) : ONE_AT_ZERO;
  const atoms = algebra.convolve(before.atoms, alone.total);
  const listed = { alone: alone.chances, beside: beside.chances, withOne: withOne.chances };
  return atoms && bases && { outcomes: { atoms, bases, singles }, listed };
}

export const hasManyAmounts = (terms: readonly Term[]) =>
  terms.reduce((sum, { claim }) => sum + claim.atoms.length, 0) > 8;

/** Whether the likely totals have too many claims for a list to get to them. */
function isOutOfReach({ claim }: Term, { alone }: AtomCounts): boolean {
  const isLumpy = !claim.curve && claim.atoms.length > 1;
  return isLumpy && alone.findIndex((chance) => chance > 1e-6) > 1000;
}
