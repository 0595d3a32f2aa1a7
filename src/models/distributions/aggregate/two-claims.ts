/**
 * For a compound of a bounded claim whose density is infinite at its ends. The total of exactly two
 * claims then has cusps that no grid settles on, so it is integrated directly. The cusps of more
 * claims are blunter, and stay on the grids.
 */
import { integrate } from "../../numerics/quadrature";
import { fixedCount, mixedCount } from "../count";
import { countsOfKind } from "./atom-counts";
import type { Claim } from "./claim";
import type { Estimate } from "./ladder";
import type { Inner } from "./stratified";
import type { Term } from "./terms";

/** Of two claims. Less does no harm on a grid, and more cannot be taken out without losing digits. */
const LEAST_CHANCE = 1e-9;
const MOST_CHANCE = 0.99;

/** The total as exactly two claims, or else any other number. */
export class TwoClaimsApart {
  private constructor(
    private readonly claim: Claim,
    private readonly chanceOfTwo: number,
    private readonly others: Inner | undefined,
  ) {}

  static of(terms: readonly Term[], solve: (terms: Term[]) => Inner): TwoClaimsApart | undefined {
    const [{ count, expectedCount, claim }] = terms;
    const { isExact, max } = claim.distribution;
    if (terms.length > 1 || claim.continuous < 1 || !isExact || max === Infinity) return undefined;
    const counts = countsOfKind(terms[0], 1, 0, 1e-20);
    const chance = counts?.probabilities[counts.values.indexOf(2)] ?? 0;
    if (chance > 1 - 1e-15) return new TwoClaimsApart(claim, 1, undefined);
    if (chance < LEAST_CHANCE || chance > MOST_CHANCE) return undefined;
    const others = {
      count: mixedCount([1 / (1 - chance), -chance / (1 - chance)], [count, fixedCount(2)]),
      expectedCount: (expectedCount - 2 * chance) / (1 - chance),
      claim,
    };
    return new TwoClaimsApart(claim, chance, solve([others]));
  }

  survival(y: number): Estimate {
    const { claim, chanceOfTwo } = this;
    // Beside a cusp, the rounding of an amount can matter. S falls, so these two enclose it.
    const rounding = 4 * Number.EPSILON * (y + 2 * Math.abs(claim.floor));
    const [high, low] = [y - rounding, y + rounding].map((at) => survivalOfTwo(claim, at));
    const error = Math.abs(high.value - low.value) / 2 + high.error + low.error;
    const others = this.others?.survival(y) ?? { value: 0, error: 0 };
    return {
      value: (chanceOfTwo * (high.value + low.value)) / 2 + (1 - chanceOfTwo) * others.value,
      error: chanceOfTwo * error + (1 - chanceOfTwo) * others.error,
    };
  }
}

/** Both are above y/2, or one is not: that one is integrated over its probability, not its amount. */
function survivalOfTwo(claim: Claim, y: number): Estimate {
  const { distribution, floor } = claim;
  const half = claim.continuousSf(y / 2);
  const corners = distribution
    .kinks(floor, distribution.max)
    .flatMap((kink) => [kink - floor, y - (kink - floor)])
    .map((amount) => claim.continuousSf(amount))
    .filter((chance) => chance > half);
  const points = [...new Set([half, ...corners, 1])].sort((a, b) => a - b);
  if (points.length < 2) return { value: 1, error: 0 };
  const { value, error } = integrate(
    (chance) => claim.continuousSf(y - (distribution.inverseSf(chance) - floor)),
    points,
    { relative: 1e-9, absolute: 1e-13 },
  );
  return { value: half ** 2 + 2 * value, error: 2 * error };
}
