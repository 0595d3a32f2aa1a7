/** How many of a term's claims fall on point masses, when few or none are continuous. */
import type { Complex, Count } from "../count";
import { Atoms } from "./atoms";
import { latticeMasses } from "./lattice";
import { realLogPgf, type Term } from "./terms";

export interface AtomCounts {
  /** Entry k: the chance of k claims on point masses above 0, and no continuous one. */
  readonly alone: readonly number[];
  /** Entry k: the chance of k such claims and exactly one continuous one. */
  readonly withOne: readonly number[];
}

const MOST_CLAIMS = 20_000;

/** The lists stop where their chances fall below `least`; undefined if that is too far. */
export function atomCounts(term: Term, least: number): AtomCounts | undefined {
  const { count, expectedCount, claim } = term;
  const { atoms, continuous, positive } = claim;
  if (atoms.length === 0) {
    // The derivative of the generating function, by a small imaginary step.
    const step = 1e-9 / Math.max(expectedCount, 1);
    const log: Complex = { re: 0, im: 0 };
    count.logPgf(-positive, step, log);
    const slope = (Math.exp(log.re) * Math.sin(log.im)) / step;
    const one = slope * continuous;
    return { alone: [Math.exp(realLogPgf(count, -positive))], withOne: one > least ? [one] : [] };
  }
  const alone = byRecursion(count, atoms.mass, positive, least) ?? byTransform(term);
  if (!alone) return undefined;
  const odds = continuous / atoms.mass;
  const withOne = odds > 0 ? alone.slice(1).map((chance, k) => (k + 1) * chance * odds) : [];
  return { alone, withOne };
}

/** Panjer's a and b, for which chance[k] = chance[k − 1]·(a + b/k). */
function panjerRatios({ parameters }: Count, onAtoms: number, positive: number) {
  if (!parameters) return undefined;
  if (parameters.form === "poisson") return { a: 0, b: parameters.mean * onAtoms };
  if (parameters.form === "negbin") {
    const { mean, contagion } = parameters;
    const rate = (mean * onAtoms) / (1 + mean * contagion * positive);
    return { a: rate * contagion, b: rate * (1 - contagion) };
  }
  const { n, p } = parameters.form === "fixed" ? { n: parameters.value, p: 1 } : parameters;
  const odds = (p * onAtoms) / (1 - p * positive);
  return { a: -odds, b: (n + 1) * odds, most: n };
}

function byRecursion(count: Count, onAtoms: number, positive: number, least: number) {
  const { parameters } = count;
  if (parameters?.form === "fixed" && positive > 1 - 1e-15 && parameters.value <= MOST_CLAIMS) {
    return [...Array<number>(parameters.value).fill(0), onAtoms ** parameters.value];
  }
  const ratios = panjerRatios(count, onAtoms, positive);
  const chances = [Math.exp(realLogPgf(count, -positive))];
  if (!ratios || !(chances[0] > 1e-200)) return undefined;
  const { a, b, most = Infinity } = ratios;
  for (let k = 1; k <= MOST_CLAIMS; k++) {
    const chance = chances[k - 1] * (a + b / k);
    if (k > most || (chance < least && a + b / k < 1)) return chances;
    chances.push(chance);
  }
  return undefined;
}

function byTransform({ count, expectedCount, claim }: Term): number[] | undefined {
  const atoms = Atoms.of([1], [claim.atoms.mass]);
  if (expectedCount * atoms.mass > MOST_CLAIMS && claim.continuous === 0) return undefined;
  const masses = latticeMasses([{ count, expectedCount, atoms, missing: claim.continuous }]);
  if (!masses || masses.last > MOST_CLAIMS) return undefined;
  const chances = Array<number>(masses.last + 1).fill(0);
  masses.values.forEach((k, index) => (chances[k] = masses.probabilities[index]));
  return chances;
}
