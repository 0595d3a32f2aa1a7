/**
 * Claims of round amounts add up to the same few totals in a great many ways. They are taken
 * together, on their own lattice, so that each total is one option with all of its weight.
 */
import { ROUNDING } from "../atoms";
import { commonUnit, fromUnits } from "../unit";
import type { Stage } from "./stages";

export interface Amount {
  readonly value: number;
  /** The chance that a claim is of this amount, tilted. */
  readonly weight: number;
}

interface RoundGroup {
  readonly unit: number;
  readonly amounts: ReadonlySet<Amount>;
  readonly entropy: number;
}

/** The unit is looked for among the whole fractions of the likeliest amounts. */
const ANCHORS = 8;
const MOST_PARTS = 500;
const MOST_POINTS = 2 ** 17;
const MOST_OPTIONS = 1e6;
const MOST_STEPS = 4e7;
/** Of the likeliest total. */
const LEAST_SHARE = 1e-10;

/** Roughly that of a Poisson count. */
export const entropyOf = (mean: number) =>
  mean > 1 ? 1 + Math.log(2.3 * mean) / 2 : mean && mean * (1.3 - Math.log(mean));

/** The group that shortens the lists most. `amounts` fall in weight, and `rate` makes that a mean. */
export function roundGroupOf(amounts: readonly Amount[], rate: number, top: number) {
  let [best, mostSaved]: [RoundGroup | undefined, number] = [undefined, 0];
  const fractions = amounts
    .slice(0, ANCHORS)
    .flatMap(({ value }) => Array.from({ length: MOST_PARTS }, (_, index) => value / (index + 1)));
  const common = commonUnit(amounts.map(({ value }) => value));
  for (const unit of [...fractions, ...(common ? [fromUnits(1, common)] : [])]) {
    if (unit * MOST_POINTS < top) continue;
    const round = amounts.filter(
      ({ value }) => Math.abs(Math.round(value / unit) * unit - value) <= (ROUNDING / 4) * value,
    );
    const variance = round.reduce((sum, { value, weight }) => sum + rate * weight * value ** 2, 0);
    const entropy = Math.log1p(Math.min(4 * Math.sqrt(variance), top) / unit);
    const saved = round.reduce((sum, { weight }) => sum + entropyOf(rate * weight), -entropy);
    if (round.length < 2 || saved <= mostSaved) continue;
    [best, mostSaved] = [{ unit, amounts: new Set(round), entropy }, saved];
  }
  return best;
}

/** What the round claims add up to. They are counted if there can be at `most` so many in all. */
export function roundStage(group: RoundGroup, rate: number, top: number, most?: number): Stage {
  const { unit, amounts, entropy } = group;
  const steps = [...amounts].map(({ value, weight }) => ({
    units: Math.round(value / unit),
    weight,
  }));
  const points = Math.floor(top / unit) + 1;
  const stage: Stage = {
    values: [],
    logWeights: [],
    claims: [],
    entropy: entropy + (most === undefined ? 0 : 1),
    weight: steps.reduce((sum, { weight }) => sum + weight, 0),
  };
  const rows =
    most === undefined ? [poissonRow(steps, rate, points)] : rowsByCount(steps, points, most);
  for (const { first, weights, logScale, claims } of rows) {
    weights.forEach((weight, index) => {
      if (weight < LEAST_SHARE) return;
      stage.values.push((first + index) * unit);
      stage.logWeights.push(Math.log(weight) + logScale);
      stage.claims.push(claims);
    });
    if (stage.values.length > MOST_OPTIONS) break;
  }
  return stage;
}

interface Step {
  readonly units: number;
  readonly weight: number;
}

/** The weights of the points from `first` on, as shares of the largest, which is exp(logScale). */
interface Row {
  readonly first: number;
  readonly weights: Float64Array;
  readonly logScale: number;
  readonly claims: number;
}

/** Scaled, and without the slight weights at either end. */
function trimmed({ first, weights, logScale, claims }: Row): Row {
  const largest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  let [start, end] = [0, weights.length];
  while (start < end && weights[start] <= 1e-4 * LEAST_SHARE * largest) start++;
  while (start < end && weights[end - 1] <= 1e-4 * LEAST_SHARE * largest) end--;
  return {
    first: first + start,
    weights: weights.subarray(start, end).map((weight) => weight / largest),
    logScale: logScale + Math.log(largest),
    claims,
  };
}

/** By Panjer's recursion, scaled down as it goes. */
function poissonRow(steps: readonly Step[], rate: number, points: number): Row {
  let weights = new Float64Array(Math.min(points, Math.floor(MOST_STEPS / steps.length)));
  let logScale = 0;
  weights[0] = 1;
  for (let point = 1; point < weights.length; point++) {
    let sum = 0;
    for (const { units, weight } of steps) {
      if (units <= point) sum += units * weight * weights[point - units];
    }
    if ((weights[point] = (rate * sum) / point) < 1e250) continue;
    weights = weights.map((weight) => weight / 1e250);
    logScale += Math.log(1e250);
  }
  return trimmed({ first: 0, weights, logScale, claims: 0 });
}

/** For no claims, for one, and so on: each is the last with one more claim. */
function* rowsByCount(steps: readonly Step[], points: number, most: number): Generator<Row> {
  const longest = Math.max(...steps.map(({ units }) => units));
  let row: Row = { first: 0, weights: Float64Array.of(1), logScale: 0, claims: 0 };
  for (let work = 0; row.weights.length > 0 && row.claims <= most && work < MOST_STEPS;) {
    yield row;
    const { first, weights, logScale, claims } = row;
    const next = new Float64Array(Math.min(weights.length + longest, points - first));
    for (const { units, weight } of steps) {
      const end = Math.min(weights.length, next.length - units);
      for (let index = 0; index < end; index++) next[index + units] += weight * weights[index];
    }
    work += next.length * (steps.length + 10);
    row = trimmed({
      first,
      weights: next,
      logScale: logScale - Math.log(claims + 1),
      claims: claims + 1,
    });
  }
}
