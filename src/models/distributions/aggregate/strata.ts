/**
 * For a total with detail too fine for any one grid: small claims on top of multiples of a large
 * limit, say. Given how many claims fall on the large amounts, what the others add up to is a
 * simpler total with grids of its own, and S is a weighted sum of shifted copies of its S.
 */
import { truncated } from "../combinators/truncate";
import { discreteOf, pointMass } from "../families/discrete";
import { AtomAlgebra, ONE_AT_ZERO } from "./atom-algebra";
import { countsOfKind } from "./atom-counts";
import { Atoms } from "./atoms";
import { LEAST_CHANCE, totalsByCount, totalsOn } from "./bases";
import { Claim } from "./claim";
import { ContinuousPart } from "./continuous-part";
import { floorOf } from "./parts";
import { restCounts, termsOf } from "./rest-counts";
import { areDiscrete, type Term } from "./terms";

/** Amounts to start from, with their probabilities, and the terms that are added to them. */
export interface Stratum {
  readonly bases: Atoms;
  terms(): Term[];
}

/** A claim with no more amounts than this has strata that are short lists. */
export const FEW_AMOUNTS = 4;
const MOST_STRATA = 50_000;
const MOST_KINKS_TRIED = 20;
const BUDGET = 8_000_000;

type Retain = (bytes: number) => void;

/** No strata if the terms cannot be simplified, or only into too many pieces. */
export function stratify(terms: readonly Term[], retain: Retain) {
  const algebra = new AtomAlgebra(BUDGET);
  return { strata: combinations(terms, algebra, retain), cost: algebra.cost };
}

function combinations(terms: readonly Term[], algebra: AtomAlgebra, retain: Retain) {
  const isDiscrete = areDiscrete(terms);
  const outlier = isDiscrete ? leastOutlier(terms) : undefined;
  const splitOf = (term: Term, index: number) => {
    if (outlier)
      return fromAmount(term, term.claim.atoms.rank(outlier * (1 - 1e-15)), algebra, retain);
    const staysWhole = isDiscrete && terms.length > 1 && index >= terms.length / 2;
    return staysWhole ? undefined : split(term, isDiscrete && terms.length === 1, algebra, retain);
  };
  let strata: Stratum[] = [{ bases: ONE_AT_ZERO, terms: () => [] }];
  let isSimpler = false;
  for (const [index, term] of terms.entries()) {
    const own = splitOf(term, index);
    isSimpler ||= own !== undefined;
    const options = own ?? [{ bases: ONE_AT_ZERO, terms: () => [term] }];
    if (strata.length * options.length > MOST_STRATA) return undefined;
    const combined: Stratum[] = [];
    for (const before of strata) {
      for (const option of options) {
        const bases = algebra.convolve(before.bases, option.bases);
        if (!bases) return undefined;
        combined.push({ bases, terms: () => [...before.terms(), ...option.terms()] });
      }
    }
    strata = combined;
  }
  return isSimpler ? strata : undefined;
}

/** Among many amounts, the least of a few that each dwarf the spread of what the others add up to. */
export function leastOutlier(terms: readonly Term[]): number | undefined {
  const amounts = terms
    .flatMap(({ claim: { atoms }, expectedCount }) =>
      Array.from(atoms.values, (value, index) => ({
        value,
        often: expectedCount * atoms.probabilities[index],
      })),
    )
    .sort((a, b) => a.value - b.value);
  if (amounts.length <= 2 * FEW_AMOUNTS) return undefined;
  let variance = 0;
  return amounts.find(({ value, often }, index) => {
    const isOutlier = index >= amounts.length - FEW_AMOUNTS && value ** 2 > 100 * variance;
    variance += often * value ** 2;
    return isOutlier && often < 3;
  })?.value;
}

/** By the claims of the amount with this index, and larger ones. */
function fromAmount(term: Term, boundary: number, algebra: AtomAlgebra, retain: Retain) {
  const { values, probabilities, length } = term.claim.atoms;
  if (boundary === length) return undefined;
  const larger = new Atoms(values.subarray(boundary), probabilities.subarray(boundary));
  if (boundary === 0) return byAtoms(term, larger, undefined, algebra);
  const rest = discreteOf(
    [...values.subarray(0, boundary)],
    [...probabilities.subarray(0, boundary)],
  );
  return byAtoms(term, larger, new Claim(rest, 0, retain), algebra);
}

function split(term: Term, mayHalve: boolean, algebra: AtomAlgebra, retain: Retain) {
  const { claim } = term;
  const { values, length } = claim.atoms;
  const byBunch = claim.curve && aboveLeap(term, retain);
  if (byBunch) return byBunch;
  if (length === 0) return claim.curve && byNumberOfClaims(term, retain);
  if (claim.curve)
    return byAtoms(term, claim.atoms, new ContinuousPart(claim).asClaim(0, retain), algebra);
  if (!mayHalve) return byAtoms(term, claim.atoms, undefined, algebra);
  if (length === 1) return undefined;
  // Two lists of totals, each from some of the amounts, are far shorter than one from them all.
  const leap = values.findIndex((value, index) => value > 1000 * values[index - 1]);
  return fromAmount(term, leap > 0 ? leap : length >>> 1, algebra, retain);
}

/** k claims that each exceed a floor total k floors and a fixed number of smaller amounts. */
function byNumberOfClaims(term: Term, retain: Retain): Stratum[] | undefined {
  if (term.count.parameters?.form === "fixed" && term.claim.positive === 1) return undefined;
  const part = new ContinuousPart(term.claim);
  const floor = floorOf(part);
  const counts = floor > 0 && countsOfKind(term, term.claim.continuous, 0, LEAST_CHANCE);
  if (!counts) return undefined;
  const claim = part.asClaim(floor, retain);
  return Array.from(counts.values, (k, index) => ({
    bases: Atoms.of([k * floor], [counts.probabilities[index]]),
    terms: () => termsOf(pointMass(k), claim),
  }));
}

/** By the number of claims in a narrow bunch far above the rest, as from a `shift` in a mixture. */
function aboveLeap(term: Term, retain: Retain): Stratum[] | undefined {
  const { distribution, floor, atoms, positive } = term.claim;
  if (!distribution.isExact || atoms.length > MOST_KINKS_TRIED) return undefined;
  const isLeap = (kink: number) => {
    const above = distribution.sf(kink);
    const bunched = distribution.probabilityIn(kink, kink + (kink - floor) / 100);
    return bunched > above / 2 && above > 1e-9 && above < 0.999999 * positive;
  };
  const leap = distribution.kinks(floor, distribution.max).slice(0, MOST_KINKS_TRIED).find(isLeap);
  if (leap === undefined || atoms.last > leap - floor) return undefined;
  const counts = countsOfKind(term, distribution.sf(leap), 0, LEAST_CHANCE);
  const restGiven = restCounts(term, distribution.sf(leap));
  if (!counts || !restGiven) return undefined;
  const [small, large] = [
    [floor, leap],
    [leap, Infinity],
  ].map(
    ([lower, upper]) =>
      new Claim(truncated(distribution, lower, upper, "distribution"), lower, retain),
  );
  return Array.from(counts.values, (k, index) => ({
    bases: Atoms.of([k * (leap - floor)], [counts.probabilities[index]]),
    terms: () => [...termsOf(pointMass(k), large), ...termsOf(restGiven(k), small)],
  }));
}

/** By the number of claims on `atoms`. The term's other claims above 0 follow `rest`. */
function byAtoms(term: Term, atoms: Atoms, rest: Claim | undefined, algebra: AtomAlgebra) {
  const restGiven = rest && restCounts(term, atoms.mass);
  if (rest && !restGiven) return undefined;
  const termsGiven = (k: number) => (restGiven ? termsOf(restGiven(k), rest) : []);
  // With a Poisson count, the number of those claims tells nothing of the others.
  if (!rest || term.count.parameters?.form === "poisson") {
    const bases = totalsOn(term, atoms, algebra);
    return bases && [{ bases, terms: () => termsGiven(0) }];
  }
  const byCount = totalsByCount(term, atoms, algebra);
  return byCount?.totals.map((bases, index) => ({
    bases,
    terms: () => termsGiven(byCount.counts.values[index]),
  }));
}
