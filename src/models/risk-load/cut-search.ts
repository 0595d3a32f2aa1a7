/**
 * The search for the cheapest cuts of a layer. A lumpy severity has many local minima, so dynamic
 * programming finds the best stack through every candidate for every cut; the most promising are
 * kept, new ones are put between them, and so on. Expected losses add up to the same whatever the
 * cuts, so only loads are compared, as logarithms.
 */
import { blaming } from "../arguments";
import { sortedDistinct } from "../distributions/weights";
import { logAddExp } from "../numerics/elementary";
import type { Work } from "../work";
import { type Band, bandOf, polished } from "./cut-condition";
import type { Layer } from "./layer";
import { logWeight } from "./survey";

/** Rising heights above the attachment. */
type Candidates = readonly number[];

const EVEN_STEPS = 48;
const GEOMETRIC_STEPS = 48;
const MOST_KINKS_TRIED = 100;
const KEPT = 12;
const MOST_ROUNDS = 60;
/** A cut is settled once its neighbours are this near, as a share of the slices that it parts. */
const RESOLUTION = 1e-6;

/** The heights above the attachment at which each slice but the last ends. */
export function* cheapestCuts(layer: Layer, riskAversions: readonly number[]): Work<number[]> {
  const width = Math.min(layer.limit, layer.severity.max - layer.attachment);
  const grid = blaming("severity", () => firstGrid(layer, width));
  let cuts: Candidates[] = riskAversions.slice(1).map(() => grid);
  for (let round = 1; ; round++) {
    const levels = [[0], ...cuts, [width]];
    const loads: Float64Array[][] = [];
    for (const [index, r] of riskAversions.entries()) {
      loads.push(yield* sliceLoads(layer, r, levels[index], levels[index + 1]));
    }
    const { path, through } = cheapestStacks(loads);
    const best = levels.map((level, index) => level[path[index]]);
    const isSettled = cuts.every((level, index) => {
      const [below, cut, above] = best.slice(index, index + 3);
      const at = path[index + 1];
      const gap = (level[at + 1] ?? cut) - (level[at - 1] ?? cut);
      return gap <= Math.max(RESOLUTION * Math.min(cut - below, above - cut), 1e-14 * cut);
    });
    if (isSettled || round === MOST_ROUNDS)
      return blaming("severity", () => polished(layer, riskAversions, best)).slice(1, -1);
    cuts = cuts.map((level, index) => refined(level, through[index + 1], path[index + 1], width));
  }
}

/** Even steps, steps that grow from a small loss, and the severity's kinks. */
function firstGrid({ severity, attachment, meanPayment }: Layer, width: number): Candidates {
  const steps = (count: number) => Array.from({ length: count }, (_, index) => index / count);
  const smallest = Math.min(meanPayment / severity.sf(attachment), width) / 100;
  const kinks = severity.kinks(attachment, attachment + width);
  const stride = Math.ceil(kinks.length / MOST_KINKS_TRIED);
  const heights = [
    ...steps(EVEN_STEPS).map((share) => width * share),
    ...steps(GEOMETRIC_STEPS).map((share) => smallest ** (1 - share) * width ** share),
    ...kinks.filter((_, index) => index % stride === 0).map((kink) => kink - attachment),
  ];
  return sortedDistinct([...heights.filter((height) => height < width), width]);
}

/**
 * ln of the load on the slice from each of `bottoms` to each of `tops`; `Infinity` where the top is
 * the lower. Each band between two candidates is integrated once, and equation 15 stacks them.
 */
function* sliceLoads(layer: Layer, r: number, bottoms: Candidates, tops: Candidates) {
  const points = sortedDistinct([...bottoms, ...tops]);
  const bands: Band[] = [];
  for (let index = 1; index < points.length; index++) {
    bands.push(bandOf(layer, r, points[index - 1], points[index]));
    yield;
  }
  return bottoms.map((bottom) => {
    let [index, logLoad] = [points.indexOf(bottom), -Infinity];
    return Float64Array.from(tops, (top) => {
      for (; points[index] < top; index++) {
        const forHeight = logWeight(r, points[index] - bottom) + bands[index].logCost;
        logLoad = logAddExp(logLoad, logAddExp(bands[index].logLoad, forHeight));
      }
      return top < bottom ? Infinity : logLoad;
    });
  });
}

/** The candidate at each level in the cheapest stack, and the least load through every candidate. */
function cheapestStacks(loads: readonly Float64Array[][]) {
  const least = (values: Iterable<number>) => Math.min(...values);
  const above = [[-Infinity]];
  for (const slice of [...loads].reverse()) {
    above.unshift(
      slice.map((row) => least(row.map((load, top) => logAddExp(load, above[0][top])))),
    );
  }
  const below = [[-Infinity]];
  const path = [0];
  loads.forEach((slice, level) => {
    const reaching = (top: number) =>
      least(slice.map((row, bottom) => logAddExp(below[level][bottom], row[top])));
    below.push(above[level + 1].map((_, top) => reaching(top)));
    const onwards = slice[path[level]].map((load, top) => logAddExp(load, above[level + 1][top]));
    path.push(Math.max(onwards.indexOf(least(onwards)), 0));
  });
  const through = below.map((row, level) =>
    row.map((load, at) => logAddExp(load, above[level][at])),
  );
  return { path, through };
}

/** The best candidates, with a new one half way to each neighbour. */
function refined(level: Candidates, loads: readonly number[], best: number, width: number) {
  // Slices that cost next to nothing tie in the total, so nearness to the best decides.
  const rank = (at: number) => loads[at] + 1e-14 * Math.abs(at - best);
  const ranked = level.map((_, at) => at).sort((one, other) => rank(one) - rank(other));
  const heights = [best, ...ranked.slice(0, KEPT)].flatMap((at) => {
    const [below, height, above] = [level[at - 1] ?? 0, level[at], level[at + 1] ?? width];
    return [below / 2 + height / 2, height, height / 2 + above / 2];
  });
  return sortedDistinct(heights);
}
