/** How many of a term's claims are of one kind. */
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

/** The first entries of those, whose outcomes a list holds. */
export interface ListedCounts extends AtomCounts {
  /** The entries of `alone` that are held beside another term's one continuous claim. */
  readonly beside: readonly number[];
}

const MOST_CLAIMS_LISTED = 20_000;
const MOST_VALUES = 200_000;

/** The lists stop where their chances fall below `least`; undefined if that is too far. */
export function atomCounts(term: Term, least: number): AtomCounts | undefined {
  const { count, expectedCount, claim } = term;
  const { atoms, continuous, positive } = claim;
  if (atoms.length === 0) {
    // The derivative of the generating function, by a small imaginary step.
    const step = 1e-9 / Math.max(expectedCount, 1);
    const log: Complex = { re: 0, im: 0 };
    count.logPgf(-positive, step, log);
    const one = (continuous * Math.exp(log.re) * Math.sin(log.im)) / step;
    return { alone: [Math.exp(realLogPgf(count, -positive))], withOne: one > least ? [one] : [] };
  }
  if (continuous === 0 && expectedCount * positive > MOST_CLAIMS_LISTED) return undefined;
  const counts = countsOfKind(term, atoms.mass, continuous, least);
  if (!counts || counts.last > MOST_CLAIMS_LISTED) return undefined;
  const alone = Array<number>(counts.last + 1).fill(0);
  counts.values.forEach((k, index) => (alone[k] = counts.probabilities[index]));
  const odds = continuous / atoms.mass;
  const withOne = odds > 0 ? alone.slice(1).map((chance, k) => (k + 1) * chance * odds) : [];
  return { alone, withOne };
}

/**
 * The chance of k claims of a kind that has probability `counted`, and none of a kind that has
 * probability `barred`, for each k at which it is above `least`. Undefined if there are too many.
 */
export function countsOfKind(term: Term, counted: number, barred: number, least: number) {
  const { count, expectedCount } = term;
  const ratios = panjerRatios(count, counted, barred);
  if (!ratios) {
    const atoms = Atoms.of([1], [counted]);
    return latticeMasses([{ count, expectedCount, atoms, missing: barred }])?.weighted(1, least);
  }
  const { a, b, most } = ratios;
  const total = Math.exp(realLogPgf(count, -barred));
  if (a === -Infinity) return Atoms.of([most], [total]);

  // Outwards from the mode, so that nothing underflows.
  const mode = Math.min(Math.max(Math.floor(b / (1 - a)), 0), most);
  const [below, above] = [[1], [1]];
  for (let k = mode, chance = 1; k > 0 && chance > least && below.length < MOST_VALUES; k--) {
    below.push((chance /= a + b / k));
  }
  for (let k = mode + 1, chance = 1; k <= most && chance > least; k++) {
    if (above.push((chance *= a + b / k)) + below.length > MOST_VALUES) return undefined;
  }
  const chances = below.reverse().concat(above.slice(1));
  const counts = chances.map((_, index) => mode + 1 - below.length + index);
  const relative = Atoms.of(counts, chances);
  return relative.weighted(total / relative.mass);
}

/** Panjer's a and b, for which chance[k] = chance[k − 1]·(a + b/k) up to k = most. */
function panjerRatios({ parameters }: Count, counted: number, barred: number) {
  if (!parameters) return undefined;
  const either = counted + barred;
  if (parameters.form === "poisson") return { a: 0, b: parameters.mean * counted, most: Infinity };
  if (parameters.form === "negbin") {
    const { mean, contagion } = parameters;
    const rate = (mean * counted) / (1 + mean * contagion * either);
    return { a: rate * contagion, b: rate * (1 - contagion), most: Infinity };
  }
  const { n, p } = parameters.form === "fixed" ? { n: parameters.value, p: 1 } : parameters;
  const odds = p * either > 1 - 1e-15 ? Infinity : (p * counted) / (1 - p * either);
  return { a: -odds, b: (n + 1) * odds, most: n };
}
