/** What can be told of a total without solving it. */
import type { Count } from "../count";
import type { Claim } from "./claim";
import type { Term } from "./terms";

export interface Outline {
  /** It is all but certain to lie between these. */
  readonly least: number;
  readonly most: number;
  readonly mean: number;
  /** NaN if a count is not one of the plain four. */
  readonly variance: number;
}

/** Half the logarithm of the odds against being out of range. */
const LOG_ODDS = 17;

const claimOutlines = new WeakMap<Claim, Outline>();

/** The range is by Hoeffding's inequality, given the least and the most claims that there may be. */
export function outlineOf(terms: readonly Term[]): Outline {
  let [least, most, mean, variance] = [0, 0, 0, 0];
  for (const { count, expectedCount, claim } of terms) {
    const one = claimOutlines.get(claim) ?? claimOutline(claim);
    claimOutlines.set(claim, one);
    const dispersion = dispersionOf(count, expectedCount);
    // An unknown count is allowed the spread of a geometric one.
    const spread = dispersion && Math.max(dispersion, 1);
    const leeway = leewayOf(expectedCount, Number.isNaN(spread) ? 1 + expectedCount : spread);
    const [fewest, utmost] = [Math.max(expectedCount - leeway, 0), expectedCount + leeway];
    least += Math.max(fewest * one.mean - Math.sqrt(LOG_ODDS * fewest) * one.most, 0) || 0;
    most += Math.min(
      utmost * one.mean + Math.sqrt(LOG_ODDS * utmost) * one.most,
      utmost * one.most,
    );
    mean += expectedCount * one.mean;
    variance += expectedCount * (one.variance + dispersion * one.mean ** 2);
  }
  return { least, most, mean, variance };
}

/** A count's variance over its mean. */
function dispersionOf({ parameters }: Count, mean: number): number {
  switch (parameters?.form) {
    case "fixed":
      return 0;
    case "binomial":
      return 1 - parameters.p;
    case "poisson":
      return 1;
    case "negbin":
      return 1 + parameters.contagion * mean;
    default:
      return NaN;
  }
}

/** How far from its mean a count can be. */
function leewayOf(mean: number, dispersion: number): number {
  return Math.sqrt(4 * LOG_ODDS * mean * dispersion) + 2 * LOG_ODDS * dispersion;
}

function claimOutline(claim: Claim): Outline {
  const { distribution, floor, curve, atoms } = claim;
  const isSearchable = curve && distribution.isExact && distribution.tailIndex === Infinity;
  const most = (isSearchable ? distribution.inverseSf(1e-22) : distribution.max) - floor;
  if (most === Infinity) return { least: 0, most, mean: Infinity, variance: Infinity };
  const mean = claim.limitedMean(most);
  const squares = { from: 0, to: most, anchor: 0, order: 2 };
  const variance = atoms.integral(squares) + claim.continuousIntegral(squares) - mean ** 2;
  return { least: 0, most, mean, variance };
}
