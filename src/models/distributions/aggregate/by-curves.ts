/**
 * Strata for a total of both lumpy and continuous claims. Its outcomes with no continuous claim
 * make a discrete total, which may well lie on a lattice, and all its others are smoother.
 */
import { zeroModified } from "../combinators/zeromod";
import { discreteOf, pointMass } from "../families/discrete";
import { countsOfKind } from "./atom-counts";
import { Atoms } from "./atoms";
import { Claim } from "./claim";
import { ContinuousPart } from "./continuous-part";
import { restCounts, termsOf } from "./rest-counts";
import type { Stratum } from "./strata";
import type { Term } from "./terms";

/** What some terms are in one case, and its chance. */
interface Case {
  readonly chance: number;
  readonly terms: readonly Term[];
}

/** A term when it has no continuous claim, and when it has some. */
interface Cases {
  readonly none: Case;
  readonly some: readonly Case[];
}

const LEAST_CHANCE = 1e-14;
const MOST_STRATA = 60;

/** By the first term that has a continuous claim. Undefined if that would be no simpler. */
export function stratifyByCurves(
  terms: readonly Term[],
  retain: (bytes: number) => void,
): Stratum[] | undefined {
  const curved = terms.filter(({ claim }) => claim.curve);
  const strata: Case[] = [];
  let before: Case = { chance: 1, terms: terms.filter(({ claim }) => !claim.curve) };
  for (const [index, term] of curved.entries()) {
    const cases = casesOf(term, retain);
    if (!cases) return undefined;
    const later = { chance: 1, terms: curved.slice(index + 1) };
    strata.push(...cases.some.map((own) => both(both(before, own), later)));
    before = both(before, cases.none);
  }
  const likely = [before, ...strata].filter(({ chance }) => chance > LEAST_CHANCE);
  const isSame = likely.length === 1 && curved.every(({ claim }) => claim.atoms.length === 0);
  if (isSame || likely.length > MOST_STRATA) return undefined;
  return likely.map(({ chance, terms }) => ({
    bases: Atoms.of([0], [chance]),
    terms: () => [...terms],
  }));
}

const both = (first: Case, second: Case): Case => ({
  chance: first.chance * second.chance,
  terms: [...first.terms, ...second.terms],
});

function casesOf(term: Term, retain: (bytes: number) => void): Cases | undefined {
  const { atoms, continuous } = term.claim;
  const curve = new ContinuousPart(term.claim).asClaim(0, retain);
  const [curvesGiven, atomsGiven] = [atoms.mass, continuous].map((own) => restCounts(term, own));
  if (!curvesGiven || !atomsGiven) return undefined;
  const lumpy =
    atoms.length > 0 &&
    new Claim(discreteOf([...atoms.values], [...atoms.probabilities]), 0, retain);
  const lumpsGiven = (k: number) => (lumpy ? termsOf(atomsGiven(k), lumpy) : []);

  if (!lumpy || term.count.parameters?.form === "poisson") {
    // The two kinds of claim are independent.
    const count = curvesGiven(0);
    const some = termsOf(zeroModified(count, 0), curve);
    return {
      none: { chance: count.cdf(0), terms: lumpsGiven(0) },
      some: [{ chance: count.sf(0), terms: [...lumpsGiven(0), ...some] }],
    };
  }
  const counts = countsOfKind(term, continuous, 0, LEAST_CHANCE);
  if (!counts || counts.length > MOST_STRATA) return undefined;
  const given = Array.from(counts.values, (k, index) => ({
    chance: counts.probabilities[index],
    terms: [...lumpsGiven(k), ...termsOf(pointMass(k), curve)],
  }));
  const hasNone = counts.values[0] === 0;
  return {
    none: hasNone ? given[0] : { chance: 0, terms: [] },
    some: given.slice(Number(hasNone)),
  };
}
