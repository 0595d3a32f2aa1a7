/**
 * The gaps between the amounts that a total can take, along which F is level. No grid can tell
 * whether such a level is a given probability, but counting claims can, to the last digits.
 */
import { sortedDistinct } from "../weights";
import { countsOfKind } from "./atom-counts";
import type { Claim } from "./claim";
import type { Term } from "./terms";

/** Outcomes that range from `lower` to `upper`, and their probability. */
interface Cluster {
  readonly lower: number;
  readonly upper: number;
  readonly mass: number;
}

/** A gap starts at `start`, and has these probabilities on either side. */
export interface Gap {
  readonly start: number;
  readonly below: number;
  readonly above: number;
}

const MOST_CLAIMS = 200;
const MOST_PAIRS = 50_000;
const MOST_AMOUNTS = 1000;
/** The chances of a count that is not one of the plain four come from a transform, with its noise. */
const LEAST_CHANCE = { plain: 1e-30, other: 1e-15 };
const NOTHING: readonly Cluster[] = [{ lower: 0, upper: 0, mass: 1 }];

/** In rising order. None are given if finding them would be costly. */
export function gapsOf(terms: readonly Term[]): Gap[] {
  const clusters = terms.every(mayLeaveGaps) ? (totalClusters(terms) ?? []) : [];
  const above = clusters.map(() => 0);
  for (let index = clusters.length - 2; index >= 0; index--) {
    above[index] = above[index + 1] + clusters[index + 1].mass;
  }
  let below = 0;
  return clusters.slice(0, -1).map(({ upper, mass }, index) => ({
    start: upper,
    below: (below += mass),
    above: above[index],
  }));
}

function mayLeaveGaps({ expectedCount, claim: { distribution, floor, atoms } }: Term): boolean {
  const isEverywhere = distribution.max === Infinity && distribution.min === floor;
  const hasBreaks = distribution.hasMasses || !isEverywhere;
  const isSmall = expectedCount <= MOST_CLAIMS && atoms.length <= MOST_AMOUNTS;
  return isSmall && distribution.isExact && hasBreaks;
}

function totalClusters(terms: readonly Term[]): readonly Cluster[] | undefined {
  let pairs = 0;
  const add = (first: readonly Cluster[], second: readonly Cluster[]) =>
    (pairs += first.length * second.length) > MOST_PAIRS ? undefined : sumOf(first, second);
  let total: readonly Cluster[] | undefined = NOTHING;
  for (const term of terms) {
    const one = claimClusters(term.claim);
    if (terms.length === 1 && one.length === 1 && one[0].lower === 0) return undefined;
    const least = LEAST_CHANCE[term.count.parameters ? "plain" : "other"];
    const counts = countsOfKind(term, term.claim.positive, 0, least);
    if (!total || !counts || counts.last > 10 * MOST_CLAIMS) return undefined;
    const outcomes: Cluster[] = [];
    let power: readonly Cluster[] | undefined = NOTHING;
    for (let index = 0, claims = 0; index < counts.length; index++) {
      for (; power && claims < counts.values[index]; claims++) power = add(power, one);
      if (!power) return undefined;
      const chance = counts.probabilities[index];
      for (const cluster of power) outcomes.push({ ...cluster, mass: chance * cluster.mass });
    }
    total = add(total, merged(outcomes));
  }
  return total;
}

/** Of a claim above its floor. Between two kinks it has a density throughout, or nowhere. */
function claimClusters(claim: Claim): Cluster[] {
  const { distribution, floor, atoms, positive, curve } = claim;
  const points = Array.from(atoms.values, (value, index) => {
    return { lower: value, upper: value, mass: atoms.probabilities[index] / positive };
  });
  const { min, max } = distribution;
  const edges = curve ? sortedDistinct([min, ...distribution.kinks(floor, max), max]) : [];
  const stretches = edges.slice(1).map((edge, index) => {
    const [lower, upper] = [Math.max(edges[index] - floor, 0), edge - floor];
    const mass = claim.continuousSf(lower) - (edge < max ? claim.continuousSf(upper) : 0);
    return { lower, upper, mass: mass / positive };
  });
  return merged([...points, ...stretches.filter(({ mass }) => mass > 4 * Number.EPSILON)]);
}

function sumOf(first: readonly Cluster[], second: readonly Cluster[]): Cluster[] {
  return merged(
    first.flatMap((a) =>
      second.map((b) => ({
        lower: a.lower + b.lower,
        upper: a.upper + b.upper,
        mass: a.mass * b.mass,
      })),
    ),
  );
}

/** In rising order, with those that overlap made one. */
function merged(clusters: Cluster[]): Cluster[] {
  const apart: Cluster[] = [];
  for (const next of clusters.filter(({ mass }) => mass > 0).sort((a, b) => a.lower - b.lower)) {
    const last = apart.at(-1);
    if (last && next.lower <= last.upper) {
      const upper = Math.max(last.upper, next.upper);
      apart[apart.length - 1] = { lower: last.lower, upper, mass: last.mass + next.mass };
    } else apart.push(next);
  }
  return apart;
}
