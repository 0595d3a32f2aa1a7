/**
 * Splits a total into scenarios that each lie all but wholly on one side of an amount: with and
 * without a huge loss, say. Each step makes the one split that sorts the outcomes best.
 */
import { inaccurate } from "../accuracy";
import { Mixture, mixtureOf } from "../combinators/mixture";
import { truncated } from "../combinators/truncate";
import { zeroModified } from "../combinators/zeromod";
import type { Distribution } from "../distribution";
import { Discrete, discreteOf, pointMass } from "../families/discrete";
import { balancePoint, ONE_SIDED, partAt, type Scenario } from "../level-stretch";
import type { Part } from "./parts";
import { QUANTILE_UNPROVED } from "./tolerances";

const MOST_SPLITS = 12;
const MOST_COUNTS = 100;
const MOST_CLAIMS_APART = 10;
/** A split must lessen the doubt about which side an outcome is on by this share. */
const LEAST_GAIN = 0.05;

interface Branch extends Scenario {
  readonly parts: readonly Part[];
  /** Its weight, times the chance that two of its outcomes are on either side of the amount. */
  readonly doubt: number;
}

/** Undefined if no few splits will do. No part's claim is itself a total that is taken once. */
export function scenariosOf(
  whole: readonly Part[],
  x: number,
  totalOf: (parts: readonly Part[]) => Distribution,
): Scenario[] | undefined {
  const branchOf = (weight: number, parts: readonly Part[]): Branch => {
    const distribution = totalOf(parts);
    const above = distribution.sf(x);
    return { weight, distribution, parts, doubt: weight * above * (1 - above) };
  };
  const doubtOf = (branches: readonly Branch[]) =>
    branches.reduce((sum, { doubt }) => sum + doubt, 0);
  const splitsOf = ({ weight, parts }: Branch) =>
    parts.flatMap((part) =>
      waysToSplit(part, x).map((way) =>
        way.map((own) =>
          branchOf(weight * own.weight, [...parts.filter((other) => other !== part), ...own.parts]),
        ),
      ),
    );

  let branches = [branchOf(1, whole)];
  for (let splits = 0; splits <= MOST_SPLITS; splits++) {
    const open = branches.find(({ weight, doubt }) => doubt > Math.max(ONE_SIDED * weight, 1e-13));
    if (!open) return branches;
    const best = splitsOf(open)
      .sort((a, b) => doubtOf(a) - doubtOf(b))
      .at(0);
    if (!best || doubtOf(best) > (1 - LEAST_GAIN) * open.doubt) return undefined;
    branches = [...branches.filter((branch) => branch !== open), ...best];
  }
  return undefined;
}

/** The quantile, given the scenarios at an x where F is p as nearly as can be told. */
export function levelQuantile(
  scenarios: readonly Scenario[],
  x: number,
  p: number,
  q: number,
): number {
  const sides = partAt(scenarios, x, p, q);
  if (sides.lower.length === 0 || sides.upper.length === 0) throw inaccurate(QUANTILE_UNPROVED);
  return balancePoint(sides);
}

/** By the number of claims or, if that is fixed, by the size of one. */
function waysToSplit({ count, claim }: Part, x: number) {
  if (count.min < count.max) {
    return countSplits(count).map((way) =>
      way.map(({ weight, distribution }) => ({ weight, parts: [{ count: distribution, claim }] })),
    );
  }
  if (count.min > MOST_CLAIMS_APART || !claim.isExact) return [];
  const others = { count: pointMass(count.min - 1), claim };
  const cuts = [claim.limitedMoment(2 * Math.abs(x)), x].filter(
    (cut) => Math.min(claim.cdf(cut), claim.sf(cut)) > 1e-9,
  );
  return cuts.map((cut) =>
    [
      { weight: claim.cdf(cut), own: truncated(claim, -Infinity, cut, "distribution") },
      { weight: claim.sf(cut), own: truncated(claim, cut, Infinity, "distribution") },
    ].map(({ weight, own }) => ({ weight, parts: [{ count: pointMass(1), claim: own }, others] })),
  );
}

/** At its mean, and into none or some. */
function countSplits(count: Distribution): Scenario[][] {
  const none = count.massAt(0);
  const ways = [];
  if (none > 1e-9) {
    const some = { weight: count.sf(0), distribution: zeroModified(count, 0) };
    ways.push([{ weight: none, distribution: pointMass(0) }, some]);
  }
  const last = count.inverseSf(1e-20);
  if (count instanceof Mixture) {
    const parts = count.parts.map((distribution, index) => ({
      distribution,
      weight: count.weights[index],
    }));
    ways.push(aboutMean(parts, count, (group, weights) => mixtureOf(weights, group)));
  } else if ((count instanceof Discrete ? count.values.length : last - count.min) < MOST_COUNTS) {
    const values = count
      .pointMasses(0, last)
      .map(({ value, probability }) => ({ distribution: pointMass(value), weight: probability }));
    ways.push(
      aboutMean(values, count, (group, weights) =>
        discreteOf(
          group.map(({ min }) => min),
          weights,
        ),
      ),
    );
  }
  return ways.filter((way) => way.length === 2);
}

/** The scenarios whose means are at most that of `whole`, and the rest, each joined into one. */
function aboutMean(
  scenarios: readonly Scenario[],
  whole: Distribution,
  join: (group: Distribution[], weights: number[]) => Distribution,
): Scenario[] {
  return [true, false].flatMap((isLow) => {
    const group = scenarios.filter(
      ({ distribution }) => distribution.mean() <= whole.mean() === isLow,
    );
    if (group.length < 2) return group;
    const weights = group.map(({ weight }) => weight);
    const distribution = join(
      group.map((scenario) => scenario.distribution),
      weights,
    );
    return [{ weight: weights.reduce((sum, weight) => sum + weight), distribution }];
  });
}
