/** How many of a term's claims are left, given how many are of a kind that is split off. */
import { logGamma } from "../../numerics/gamma";
import { requireCount } from "../count";
import type { Distribution } from "../distribution";
import { binomialOf } from "../families/binomial";
import { discreteOf, pointMass } from "../families/discrete";
import { negbinOf } from "../families/negbin";
import { countsOfKind } from "./atom-counts";
import { LEAST_CHANCE } from "./bases";
import type { Claim } from "./claim";
import type { Term } from "./terms";

/** The number of the other claims above 0, given k of the kind that has probability `split`. */
export function restCounts(term: Term, split: number): ((k: number) => Distribution) | undefined {
  const { parameters } = term.count;
  const rest = term.claim.positive - split;
  if (!parameters) return restCountsByTable(term, split / term.claim.positive);
  if (parameters.form === "poisson") return () => negbinOf(parameters.mean * rest, 0);
  if (parameters.form === "negbin") {
    const { mean, contagion } = parameters;
    const rate = (mean * rest) / (1 + mean * contagion * split);
    return (k) => negbinOf(rate * (1 + k * contagion), contagion / (1 + k * contagion));
  }
  const { n, p } = parameters.form === "fixed" ? { n: parameters.value, p: 1 } : parameters;
  const chance = Math.min((p * rest) / (1 - p * split), 1);
  return (k) => binomialOf(n - k, chance);
}

/** The term of so many claims, unless there are none. */
export function termsOf(count: Distribution, claim: Claim): Term[] {
  const expectedCount = count.mean();
  return expectedCount > 0 ? [{ count: requireCount(count, "count"), expectedCount, claim }] : [];
}

/** Of the claims above 0, each is of the kind split off with probability `share`. */
function restCountsByTable(term: Term, share: number) {
  const all = countsOfKind(term, term.claim.positive, 0, LEAST_CHANCE);
  if (!all || all.length > 2000) return undefined;
  return (k: number) => {
    const totals = Array.from(all.values).flatMap((n, index) => {
      const ways = n < k ? -Infinity : logGamma(n + 1) - logGamma(n - k + 1);
      const log = Math.log(all.probabilities[index]) + ways + (n - k) * Math.log1p(-share);
      return n < k ? [] : [{ others: n - k, log }];
    });
    const largest = Math.max(...totals.map(({ log }) => log));
    const likely = totals.filter(({ log }) => log > largest - 35);
    if (likely.length === 0) return pointMass(0);
    return discreteOf(
      likely.map(({ others }) => others),
      likely.map(({ log }) => Math.exp(log - largest)),
    );
  };
}
