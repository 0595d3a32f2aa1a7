/**
 * A likelihood is a sum, over the claims, of a smooth function of ln x. Within a narrow band such a
 * function is a polynomial to ten digits or more, so the band's claims can be replaced by a few
 * weighted points with the same first moments. A million claims become a few hundred points, once,
 * and the search for the peak then costs the same however many there were.
 */
import type { Work } from "../../work";
import { countUpTo, forEachIndex } from "./chunks";

export interface Weighted {
  readonly values: number[];
  readonly weights: number[];
}

export function noValues(): Weighted {
  return { values: [], weights: [] };
}

export function addValue({ values, weights }: Weighted, value: number, weight: number): void {
  values.push(value);
  weights.push(weight);
}

/** Each distinct value with its total weight, or `undefined` if there are more than `most`. */
export function tally({ values, weights }: Weighted, most: number): Weighted | undefined {
  const distinct = noValues();
  for (let index = 0; index < values.length; index++) {
    const place = distinct.values.indexOf(values[index]);
    if (place >= 0) distinct.weights[place] += weights[index];
    else if (distinct.values.length < most) addValue(distinct, values[index], weights[index]);
    else return undefined;
  }
  return distinct;
}

export function rangeOf(values: readonly number[]): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > most) most = values[index];
  }
  return [least, most];
}

const POINTS_PER_BAND = 8;
const MOST_EVEN_BANDS = 1000;
/** Up to this many distinct values are kept as they are. */
const FEW = 100;

/**
 * The inner edges of bands no wider than `width`. They narrow towards both ends of the data, since
 * a fitted curve may stop, or turn sharply, just beyond either.
 */
function bandEdges(least: number, most: number, width: number): number[] {
  const widest = Math.max(width, (most - least) / MOST_EVEN_BANDS);
  const depths: number[] = [];
  for (let depth = 1e-7 * widest; depth < (most - least) / 2;) {
    depths.push(depth);
    depth += Math.min(depth / 2, widest);
  }
  const upper = depths.map((depth) => most - depth).reverse();
  return [...depths.map((depth) => least + depth), (least + most) / 2, ...upper];
}

/** Chebyshev's points across the band, weighted to sum any polynomial of degree 7 as it would. */
function* interpolate({ values, weights }: Weighted): Work<Weighted> {
  const [least, most] = rangeOf(values);
  const [middle, half] = [(least + most) / 2, (most - least) / 2];
  const moments = new Float64Array(POINTS_PER_BAND);
  yield* forEachIndex(values.length, (index) => {
    const position = (values[index] - middle) / half;
    let term = weights[index];
    let next = term * position;
    for (let degree = 0; degree < POINTS_PER_BAND; degree++) {
      moments[degree] += term;
      const following = 2 * position * next - term;
      term = next;
      next = following;
    }
  });
  const points = noValues();
  for (let point = 0; point < POINTS_PER_BAND; point++) {
    const angle = (Math.PI * (point + 0.5)) / POINTS_PER_BAND;
    const series = moments.reduce((sum, moment, degree) => sum + moment * Math.cos(degree * angle));
    addValue(points, middle + half * Math.cos(angle), (2 * series - moments[0]) / POINTS_PER_BAND);
  }
  return points;
}

/**
 * Points over which a function that is smooth across `width` has the same weighted sum as over
 * `data`. Some of their weights may be negative.
 */
export function* condense(data: Weighted, width: number): Work<Weighted> {
  const few = tally(data, FEW);
  if (few) return few;
  const { values, weights } = data;
  const edges = bandEdges(...rangeOf(values), width);
  const bands = Array.from({ length: edges.length + 1 }, noValues);
  yield* forEachIndex(values.length, (index) =>
    addValue(bands[countUpTo(edges, values[index])], values[index], weights[index]),
  );
  const points = noValues();
  for (const band of bands) {
    const kept = tally(band, POINTS_PER_BAND) ?? (yield* interpolate(band));
    points.values.push(...kept.values);
    points.weights.push(...kept.weights);
  }
  return points;
}
