/**
 * The outcomes in which every claim is a point mass, as a series of choices: how many claims there
 * are of one amount, then of the next. An outcome's weight is the product of its choices' weights,
 * times a factor that depends only on the number of claims.
 */
import { logGamma } from "../../../numerics/gamma";
import { countsOfKind } from "../atom-counts";
import { boundedGrowth, lowestPoint, realLogPgf, type Term } from "../terms";
import { type Amount, entropyOf, roundGroupOf, roundStage } from "./round-amounts";

/** The options of one choice. One whose value is 0 has a weight of 1. */
export interface Stage {
  readonly values: number[];
  readonly logWeights: number[];
  readonly claims: number[];
  /** Roughly the logarithm of the number of likely options. */
  readonly entropy: number;
  /** The chance that a claim is of its amounts, tilted. */
  readonly weight: number;
}

/** Some of a term's stages. */
export interface Block {
  readonly stages: readonly Stage[];
  /** By number of claims. A Poisson count needs none counted, and so has one entry. */
  readonly logFactors: readonly number[];
}

/** Weights are tilted by exp(theta·value), and values above `top` are left out. */
export interface Focus {
  readonly theta: number;
  readonly top: number;
}

const MOST_CLAIMS = 2000;
/** Of the options of all stages, times the numbers of claims that they may follow. */
const MOST_STATES = 5e7;

/** The tilt that makes totals near y the likeliest. */
export function focusOn(terms: readonly Term[], y: number, top: number): Focus {
  const thetaAt = (position: number) => Math.sinh(position) / y;
  const logBound = (theta: number) =>
    terms.reduce((sum, term) => {
      const growth = weightOf(amountsOf(term, { theta, top })) - term.claim.positive;
      const log = realLogPgf(term.count, boundedGrowth(growth, -1));
      return Number.isNaN(log) ? Infinity : sum + log;
    }, -theta * y);
  return { theta: thetaAt(lowestPoint((at) => logBound(thetaAt(at)), -10, 10, 1e-3).at), top };
}

const weightOf = (parts: readonly { weight: number }[]) =>
  parts.reduce((sum, { weight }) => sum + weight, 0);

function amountsOf({ claim: { atoms } }: Term, { theta, top }: Focus): Amount[] {
  return Array.from(atoms.values.subarray(0, atoms.rank(top)), (value, index) => ({
    value,
    weight: atoms.probabilities[index] * Math.exp(theta * value),
  })).filter(({ weight }) => weight > 0);
}

/** Without the outcomes of fewer than `fewest` claims, if claims are counted. */
export function blockOf(term: Term, focus: Focus, fewest: number): Block {
  const { count, expectedCount, claim } = term;
  const amounts = amountsOf(term, focus).sort((a, b) => b.weight - a.weight);
  const isCounted = count.parameters?.form !== "poisson";
  const logFactors = isCounted
    ? factorsOf(term, amounts, focus.top, fewest)
    : [-expectedCount * claim.positive];
  const rate = isCounted ? rateOf(logFactors, weightOf(amounts)) : expectedCount;
  const most = isCounted ? logFactors.length - 1 : undefined;
  const group = roundGroupOf(amounts, rate, focus.top);
  const stages = amounts
    .filter((amount) => !group?.amounts.has(amount))
    .map((amount) => stageOf(amount, rate, focus.top, most, weightOf(amounts)));
  return {
    stages: group ? [roundStage(group, rate, focus.top, most), ...stages] : stages,
    logFactors,
  };
}

/** ln(n!·P(n claims, all on point masses)/P(one is)^n). */
function factorsOf(term: Term, amounts: readonly Amount[], top: number, fewest: number): number[] {
  const { atoms, continuous } = term.claim;
  if (amounts.length === 0) return [realLogPgf(term.count, -term.claim.positive)];
  const counts = countsOfKind(term, atoms.mass, continuous, 1e-16);
  const affordable = Math.min(MOST_CLAIMS, MOST_STATES / (20 * amounts.length));
  const most = Math.floor(Math.min(counts?.last ?? 0, top / atoms.values[0], affordable));
  const logs = Array<number>(most + 1).fill(-Infinity);
  counts?.values.forEach((n, index) => {
    if (n < fewest || n > most) return;
    logs[n] = Math.log(counts.probabilities[index]) + logGamma(n + 1) - n * Math.log(atoms.mass);
  });
  return logs;
}

/** The expected number of claims, once tilted, for each unit of weight. */
function rateOf(logFactors: readonly number[], weight: number): number {
  const logs = logFactors.map((log, n) => log + logPower(weight, n));
  const largest = Math.max(...logs);
  const chances = logs.map((log) => Math.exp(log - largest));
  const mean = chances.reduce((sum, chance, n) => sum + n * chance, 0);
  return mean / chances.reduce((sum, chance) => sum + chance) / weight || 0;
}

/** ln(weight^n/n!). */
export const logPower = (weight: number, n: number) => n && n * Math.log(weight) - logGamma(n + 1);

/** How many claims are of one amount. They are counted if there can be at `most` so many in all. */
function stageOf(amount: Amount, rate: number, top: number, most: number | undefined, all: number) {
  const { value, weight } = amount;
  const mean = most === undefined ? rate * weight : (most * weight) / all;
  const leeway = 7 * Math.sqrt(mean) + 8;
  const first = most === undefined ? Math.max(Math.ceil(mean - leeway), 0) : 0;
  const last = Math.min(mean + leeway, top / value, most ?? Infinity);
  const counts = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return {
    values: counts.map((n) => n * value),
    logWeights: counts.map((n) => logPower(most === undefined ? mean : weight, n)),
    claims: counts.map((n) => (most === undefined ? 0 : n)),
    entropy: entropyOf(rate * weight),
    weight,
  };
}

/** The stages in two halves with about as many likely outcomes. The last block of each is shared. */
export function halve(blocks: readonly Block[]) {
  const entropies = blocks.map(({ stages }) => stages.map(({ entropy }) => entropy));
  let excess = -entropies.flat().reduce((sum, entropy) => sum + entropy, 0);
  let [cut, stage] = [0, 0];
  for (; cut < blocks.length; cut++) {
    for (stage = 0; stage < entropies[cut].length; stage++) {
      if (excess + entropies[cut][stage] >= 0) break;
      excess += 2 * entropies[cut][stage];
    }
    if (stage < entropies[cut].length || cut === blocks.length - 1) break;
  }
  const { stages, logFactors } = blocks[cut];
  const [before, after] = [stages.slice(0, stage), stages.slice(stage)];
  // A half is ranked by its weight beside the likeliest number of claims in the other.
  const share = (own: Stage[], others: Stage[]): Block => {
    const powers = logFactors.map((_, n) => logPower(weightOf(others), n));
    const best = (n: number) =>
      powers.reduce(
        (log, power, more) => Math.max(log, power + (logFactors[n + more] ?? -Infinity)),
        -Infinity,
      );
    return { stages: own, logFactors: logFactors.map((_, n) => best(n)) };
  };
  return {
    halves: [
      [...blocks.slice(0, cut), share(before, after)],
      [...blocks.slice(cut + 1), share(after, before)],
    ],
    logFactors,
  };
}
